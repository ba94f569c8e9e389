"""The measurements of docs/performance.md: ``make bench``, or some of them with ``PARTS="start input"``."""
