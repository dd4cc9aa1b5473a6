"""Runs ordinary shape slips on PyTorch, and records which of them Pyrefly finds.

Usage: python scripts/record/slips.py FIXTURES > test-d/differential/recorded/slips.jsonl

FIXTURES is the folder test/tensor_shapes/fixtures of Pyrefly's repository, at the tag of the `pyrefly` on the path. It
has the stubs without which Pyrefly knows no shapes. slips.slow.ts gives starshape the same programs.

In a slip, `{wrong|right}` is the mistake and its repair, and `<<text>>` is an annotation. Each slip is checked with and
without its annotations. It counts as caught if the mistake brings an error that the repaired program lacks.
"""

import json
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

IMPORTS = """import torch
import torch.nn as nn
import torch.nn.functional as F
from torch import Tensor
"""


def model(layers: list[str], result: str, takes: str, gives: str, use: str) -> str:
    built = "\n".join(f"        self.{layer}" for layer in layers)
    return f"""class Net(nn.Module):
    def __init__(self)<< -> None>>:
        super().__init__()
{built}
    def forward<<[B]>>(self, x<<: "Tensor[B, {takes}]">>)<< -> "Tensor[B, {gives}]">>:
        return {result}
{use}"""


SLIPS = {
    "linear input": "nn.Linear({4|3}, 5)(torch.randn(8, 3))",
    "convolution channels": "nn.Conv2d({1|3}, 8, 3)(torch.randn(2, 3, 16, 16))",
    "batch norm channels": "nn.BatchNorm2d({4|8})(torch.randn(2, 8, 5, 5))",
    "layer norm width": "nn.LayerNorm({10|16})(torch.randn(2, 10, 16))",
    "matrix product": "torch.randn(8, 3) @ torch.randn(5, 3){|.transpose(0, 1)}",
    "batched product": "torch.bmm(torch.randn(2, 3, 4), torch.randn({3|2}, 4, 5))",
    "broadcast": "torch.randn(8, 3) + torch.randn({8|3})",
    "view": "torch.randn(8, 3).view(-1, {5|4})",
    "axis": "torch.randn(8, 3).sum(dim={2|1})",
    "permutation": "torch.randn(2, 3, 4).permute(0, 2{|, 1})",
    "concatenation": "torch.cat((torch.randn(2, 3), torch.randn(2, 4)), dim={0|1})",
    "stack": "torch.stack((torch.randn(2, 3), torch.randn(2, {4|3})))",
    "einsum": 'torch.einsum("ij,jk->ik", torch.randn(2, 3), torch.randn({4|3}, 5))',
    "too many indices": "torch.randn(8, 3)[0, 0{, 0|}]",
    "loss target": "F.cross_entropy(torch.randn(8, 3), torch.randint(0, 3, ({4|8},)))",
    "recurrent input": "nn.LSTM({8|6}, 4, batch_first=True)(torch.randn(2, 5, 6))",
    "sequential": "nn.Sequential(nn.Linear(6, 8), nn.ReLU(), nn.Linear({9|8}, 2))(torch.randn(4, 6))",
    "layers that do not fit": model(
        ["first = nn.Linear(20, 16)", "second = nn.Linear({12|16}, 2)"],
        "self.second(torch.relu(self.first(x)))",
        "20",
        "2",
        "Net()(torch.randn(4, 20))",
    ),
    "flattened size": model(
        ["conv = nn.Conv2d(1, 4, 5)", "pool = nn.MaxPool2d(2)", "head = nn.Linear(4 * {14 * 14|12 * 12}, 10)"],
        "self.head(torch.flatten(self.pool(self.conv(x)), 1))",
        "1, 28, 28",
        "10",
        "Net()(torch.randn(2, 1, 28, 28))",
    ),
    "residual": model(
        ["conv = nn.Conv2d(4, 4, 3, padding={0|1})"],
        "x + self.conv(x)",
        "4, 8, 8",
        "4, 8, 8",
        "Net()(torch.randn(2, 4, 8, 8))",
    ),
    "model input": model(["head = nn.Linear(20, 2)"], "self.head(x)", "20", "2", "Net()(torch.randn(4, {28|20}))"),
    "attention": """def attend<<[B, T, D]>>(q<<: "Tensor[B, T, D]">>, k<<: "Tensor[B, T, D]">>)<< -> "Tensor[B, T, T]">>:
    return q @ k{|.transpose(-2, -1)}
attend(torch.randn(2, 5, 8), torch.randn(2, 5, 8))""",
}


def program(slip: str, is_annotated: bool, is_wrong: bool) -> str:
    chosen = re.sub(r"\{([^{}]*)\|([^{}]*)\}", r"\1" if is_wrong else r"\2", slip)
    return IMPORTS + re.sub(r"<<(.*?)>>(?!>)", r"\1" if is_annotated else "", chosen) + "\n"


def raises(source: str) -> bool:
    try:
        exec(source, {})  # noqa: S102 - the slips above are the only input
    except (RuntimeError, IndexError, ValueError):
        return True
    return False


def pyrefly_errors(sources: list[str], fixtures: Path) -> list[int]:
    """The number of errors in each source."""
    with tempfile.TemporaryDirectory() as folder:
        settings = f'search_path = [{json.dumps(str(fixtures))}]\npython_version = "3.13"\ntensor-shapes = true\n'
        Path(folder, "pyrefly.toml").write_text(settings)
        for index, source in enumerate(sources):
            Path(folder, f"slip{index}.py").write_text(source)
        output = subprocess.run(
            ["pyrefly", "check", "--output-format", "json"], cwd=folder, capture_output=True, check=False
        )
    counts = Counter(Path(error["path"]).name for error in json.loads(output.stdout)["errors"])
    return [counts[f"slip{index}.py"] for index in range(len(sources))]


def main(fixtures: Path) -> None:
    cases = [(name, is_annotated) for name in SLIPS for is_annotated in (False, True)]
    wrongs = [program(SLIPS[name], is_annotated, True) for name, is_annotated in cases]
    rights = [program(SLIPS[name], is_annotated, False) for name, is_annotated in cases]
    errors = zip(pyrefly_errors(wrongs, fixtures), pyrefly_errors(rights, fixtures), strict=True)
    for (name, is_annotated), wrong, right, (in_wrong, in_right) in zip(cases, wrongs, rights, errors, strict=True):
        assert raises(wrong) and not raises(right), name
        verdict = {"caught": in_wrong > in_right, "falseAlarm": in_right > 0}
        print(json.dumps({"name": name, "annotated": is_annotated, "wrong": wrong, "right": right, "pyrefly": verdict}))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
