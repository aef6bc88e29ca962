"""Write resources/study.schema.json. Run it with .venv/bin/python after changing a study's keys."""

from tollscape.core.base.about import RESOURCES
from tollscape.core.study.document import json_text
from tollscape.core.study.json_schema import json_schema

(RESOURCES / "study.schema.json").write_text(json_text(json_schema()), encoding="utf-8")
