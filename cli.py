"""The `tollscape` command: argument parsing and printing only."""

from __future__ import annotations

import argparse
import atexit
import gc
import sys
from collections.abc import Sequence
from importlib import import_module

from .commands import appraisal, check, demand, interchange, optimize, run
from .commands.console import BAD_INPUT, INTERRUPTED
from .core.base.about import VERSION
from .core.base.errors import TollscapeError
from .core.base.garbage import collector_paused
from .core.base.i18n import tr
from .core.base.libraries import FOR_SOLVING, require_libraries


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # Japanese, in a name or in the help, must not fail on a stream that cannot hold it.
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    arguments = _parser().parse_args(argv)
    # Python's last sweep through numba's objects would take as long as writing the results.
    atexit.register(gc.freeze)
    try:
        _load_libraries()
        return arguments.command(arguments)
    except TollscapeError as error:
        for line in str(error).splitlines():
            print(tr("Error: {line}").format(line=line), file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        print(tr("Stopped. Earlier results are unchanged."), file=sys.stderr)
        return INTERRUPTED


def _load_libraries() -> None:
    """Modules stay to the end, so the garbage collector need never search them."""
    with collector_paused():
        require_libraries(FOR_SOLVING)
        if f"{__package__}.api" not in sys.modules:
            import_module(".api", __package__)
            gc.freeze()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="tollscape", description=tr("Road toll analysis."))
    parser.add_argument("--version", action="version", version=f"tollscape {VERSION}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for group in (run, check, optimize, appraisal, demand, interchange):
        group.add_to(commands)
    return parser
