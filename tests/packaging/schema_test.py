"""The published schema takes every model that the project ships, and refuses faults of shape."""
import json
import unittest
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "assets" / "bowline-1.schema.json").read_text(encoding="utf-8"))


class Schema(unittest.TestCase):
    def test_is_a_schema(self):
        Draft202012Validator.check_schema(SCHEMA)

    def test_takes_every_example_case_and_fixture(self):
        files = [path for folder in ("assets", "tests") for path in (ROOT / folder).rglob("*.bowline.json")]
        self.assertGreater(len(files), 100)
        for path in files:
            with self.subTest(path.name):
                Draft202012Validator(SCHEMA).validate(json.loads(path.read_text(encoding="utf-8")))

    def test_refuses_faults(self):
        for fault in (
            {"format": "bowline/2"},
            {"membres": []},
            {"joints": {"A": [0]}},
            {"members": [{"ends": ["A", "B"], "kind": "spring"}]},
            {"supports": [{"at": "A", "kind": "rough"}]},
            {"loads": [{"at": "A", "force": [0, 1], "magnitude": 1}]},
            {"cables": [{"name": "c", "from": "A", "to": "B"}]},
        ):
            with self.subTest(fault):
                self.assertFalse(Draft202012Validator(SCHEMA).is_valid({"format": "bowline/1", **fault}))


if __name__ == "__main__":
    unittest.main()
