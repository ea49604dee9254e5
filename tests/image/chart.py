"""What Helm makes of docker/chart."""

import json
import os
import shutil
import subprocess

import yaml

from benchmarks.rig.processes import ROOT
from tests.support.servers import unavailable

CHART = ROOT / "docker/chart"


def helm_template(**values):
    """With the example's values, and these over them."""
    helm = shutil.which(os.environ.get("HELM") or ROOT / ".tools/bin/helm") or shutil.which("helm")
    if not helm:
        unavailable("Helm is not on the PATH. Install it, or set HELM to its path.")
    command = [helm, "template", "mine", CHART, "--namespace=plan", f"--values={CHART / 'example.yaml'}", "--values=-"]
    return subprocess.run(command, input=json.dumps(values), capture_output=True, text=True)


def render(**values):
    """Each object, by its kind and name."""
    done = helm_template(**values)
    assert done.returncode == 0, done.stderr
    return {f"{each['kind']}/{each['metadata']['name']}": each for each in yaml.safe_load_all(done.stdout) if each}


def pods(objects):
    specs = [each["spec"]["template"]["spec"] for each in objects.values() if "template" in each["spec"]]
    return {spec["containers"][0]["name"]: spec for spec in specs}


def variables(pod):
    return {each["name"]: each["value"] for each in pod["containers"][0]["env"]}
