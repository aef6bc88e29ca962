"""The Python packages that some of QGIS's installers lack."""

from ...core.base.libraries import LibraryError, require_libraries


def missing_libraries() -> str:
    """Say what is missing or too old, and the remedy; "" if all is well."""
    try:
        require_libraries()
    except LibraryError as error:
        return str(error)
    return ""
