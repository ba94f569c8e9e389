"""A column as the `concreteproperties` package sees it, with our material laws, in kgf and cm."""

import warnings

from rclib.compatibility import Circle


def outside_section(mat, column):
    from concreteproperties import stress_strain_profile as law
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import circular_section_by_area, rectangular_section

    block = law.RectangularStressBlock(float(mat.fc), 0.85, float(mat.beta1()), 0.003)
    concrete = Concrete("concrete", 1, law.ConcreteLinear(float(mat.Ec())), "grey", block, 0)
    steel = SteelBar("steel", 1, law.SteelElasticPlastic(float(mat.fy), 2.04e6, 1), "black")
    b, h = float(column.b), float(column.h)
    if isinstance(column.shape, Circle):
        geometry = circular_section_by_area(float(column.Ag), 48, concrete)
    else:
        geometry = rectangular_section(h, b, concrete).shift_section(-b / 2, -h / 2)
    for x, y in column.places:
        geometry = add_bar(geometry, column.Ast / len(column.places), steel, x, -y, 8)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return ConcreteSection(geometry, moment_centroid=(0, 0))
