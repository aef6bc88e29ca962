"""QGIS runs this at start-up; it runs the tests in this folder and exits with their status."""

import os
import sys

import pytest
from qgis.PyQt.QtCore import QTimer


def main():
    status = 1
    try:
        sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
        status = pytest.main(["-q", "--capture=sys", "tests/ui"])
        sys.stdout.flush()
    finally:
        os._exit(int(status))  # QGIS's own exit has no way to pass a status on


QTimer.singleShot(500, main)
