"""The credits of a study's data, in the copyright label that QGIS draws on the map."""

from __future__ import annotations

import html

from qgis import utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QMetaObject, QObject

from ...core.study.credits import credits_of
from ...core.study.study import Study

_LABEL = "CopyrightLabel"
_OUR_TEXT = ("tollscape", "credits")  # saved in projects, so this name must stay
_BOTTOM_RIGHT = 3


def show_credits(project: QgsProject, study: Study) -> None:
    """Show the credits on the map. A label of the user's own keeps its text before them."""
    is_shown = project.readBoolEntry(_LABEL, "/Enabled")[0]
    earlier = project.readEntry(_LABEL, "/Label")[0] if is_shown else ""
    # "[%" would start an expression.
    credits = [html.escape(x, quote=False).replace("[%", "[ %") for x in credits_of(study)]
    ours = project.readListEntry(*_OUR_TEXT)[0]
    lines = [line for line in earlier.splitlines() if line not in (*ours, *credits)]
    text = "\n".join([*lines, *credits])
    if text == earlier:
        return
    project.writeEntry(*_OUR_TEXT, credits)
    project.writeEntry(_LABEL, "/Label", text)
    project.writeEntry(_LABEL, "/Enabled", bool(text))
    if not is_shown:
        project.writeEntry(_LABEL, "/Placement", _BOTTOM_RIGHT)
    if utils.iface is not None:  # the label has no API, but it can be told to read the project
        for child in utils.iface.mainWindow().findChildren(QObject):
            if child.metaObject().className() == "QgsDecorationCopyright":
                QMetaObject.invokeMethod(child, "projectRead")
        utils.iface.mapCanvas().update()
