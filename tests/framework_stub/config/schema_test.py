"""The JSON Schema has the keys and choices that eligo has. Usage: schema_test.py ELIGO"""

import json
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jsonschema
import yaml

ROOT = Path(__file__).resolve().parents[3]
SCHEMA = json.loads((ROOT / "framework_stub/config/config.schema.json").read_text())
VALIDATOR = jsonschema.Draft7Validator(SCHEMA)
SHOP = {"machines": ["M"], "jobs": [{"id": "J", "duration": 1}]}

Keys = tuple[str, ...]


def check(config: dict[str, Any]) -> subprocess.CompletedProcess[str]:
    with tempfile.NamedTemporaryFile("w", suffix=".yaml") as file:
        json.dump(config, file)
        file.flush()
        command = [sys.argv[1], "check", file.name]
        return subprocess.run(command, capture_output=True, text=True, check=False)


def nested(keys: Keys, value: Any) -> Any:
    return {keys[0]: nested(keys[1:], value)} if keys else value


def closed_maps(schema: dict[str, Any], keys: Keys = ()) -> Iterator[tuple[Keys, set[str]]]:
    for choice in schema.get("anyOf", []):
        yield from closed_maps(choice, keys)
    if schema.get("additionalProperties") is False:
        yield keys, set(schema["properties"])
        for key, inner in schema["properties"].items():
            yield from closed_maps(inner, (*keys, key))


class SchemaTest(unittest.TestCase):
    def test_examples_are_valid(self) -> None:
        VALIDATOR.check_schema(SCHEMA)
        examples = list(ROOT.glob("configs/*/config.yaml"))
        self.assertTrue(examples)
        for example in examples:
            VALIDATOR.validate(yaml.safe_load(example.read_text()))

    def test_each_map_has_the_keys_that_eligo_lists(self) -> None:
        maps = dict(closed_maps(SCHEMA))
        self.assertIn(("jobs", "columns"), maps)
        for keys, expected in maps.items():
            errors = check(SHOP | {"version": 2} | nested(keys, {"zzzzzz": 1})).stderr
            listed = errors.partition("the keys are ")[2].splitlines()[0]
            self.assertEqual(set(listed.split(", ")), expected, keys)

    def test_both_judge_values_alike(self) -> None:
        choices = SCHEMA["properties"] | SCHEMA["definitions"]
        del choices["goal"]
        changes = [{key: v} for key, inner in choices.items() for v in inner.get("enum", [])]
        changes += [{key: "zzz"} for key, inner in choices.items() if "enum" in inner]
        changes += [{"version": 1}, {"version": 2}, {"solver": "mffh"}, {"outputs": {"a": 1}}]
        for key in ("time_limit", "threads", "seed"):
            changes += [{"solver": {key: value}} for value in (-1, 0, 1.5, 2, "soon")]
        for key in ("duration", "priority"):
            job = {"id": "J", "duration": 1}
            changes += [{"jobs": [job | {key: value}]} for value in (-1, 0, 1.5, None)]
        changes += [{"version": 2} | change for change in changes] + [{"version": 3}]
        rules: list[dict[str, Any]] = [
            {"goals": goals} for goals in ("moves", ["makespan"], [], ["zzz"], ["moves", "moves"])
        ]
        rules += [{"horizon": value} for value in (-1, 5, "2h", None)]
        rules += [{"tools": [{"id": "T", "count": value}]} for value in (-1, 0, 1.5)]
        rules += [{"downtime": [{"from": 5} | rest]} for rest in ({}, {"to": 9})]
        rules += [{"jobs": ["J"]}, {"jobs": ["J"], "times": [{"job": "J", "M": 1}]}]
        rules += [{"jobs": [{"id": "J", "quantity": 2} | rest]} for rest in ({}, {"per_unit": 3})]
        changes += rules + [{"version": 2} | rule for rule in rules]
        for change in changes:
            config = SHOP | change
            self.assertEqual(check(config).returncode == 0, VALIDATOR.is_valid(config), change)


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
