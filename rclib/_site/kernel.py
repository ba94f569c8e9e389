"""The kernel that runs a page's cells in the build."""

from __future__ import annotations

import os
from typing import NoReturn

from ipykernel.ipkernel import IPythonKernel


class Kernel(IPythonKernel):
    """Ends at once. An orderly end hangs for three seconds on one page in five, and there is nothing to save."""

    def do_shutdown(self, restart: bool) -> NoReturn:
        os._exit(0)
