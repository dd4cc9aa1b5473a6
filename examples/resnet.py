"""ResNets, with no shape annotations. `npx starshape examples/resnet.py` follows a batch through two of them.

It also runs, with PyTorch installed.
"""

from typing import reveal_type

import torch
import torch.nn.functional as F
from torch import nn


def convolution(inputs, outputs, kernel, stride=1):
    """A convolution that keeps the image's size, but for the stride, with its normalisation."""
    return nn.Sequential(
        nn.Conv2d(inputs, outputs, kernel, stride, padding=kernel // 2, bias=False),
        nn.BatchNorm2d(outputs),
    )


class Residual(nn.Module):
    """What both kinds of block share. The shortcut is projected if the block changes the shape."""

    growth = 1

    def __init__(self, inputs, width, stride):
        super().__init__()
        outputs = width * self.growth
        self.body = self.build(inputs, width, stride)
        self.shortcut = None
        if stride != 1 or inputs != outputs:
            self.shortcut = convolution(inputs, outputs, 1, stride)

    def build(self, inputs, width, stride):
        raise NotImplementedError

    def forward(self, x):
        result = self.body(x)
        result += x if self.shortcut is None else self.shortcut(x)
        return F.relu(result)


class Plain(Residual):
    def build(self, inputs, width, stride):
        return nn.Sequential(
            convolution(inputs, width, 3, stride),
            nn.ReLU(inplace=True),
            convolution(width, width, 3),
        )


class Bottleneck(Residual):
    growth = 4

    def build(self, inputs, width, stride):
        return nn.Sequential(
            convolution(inputs, width, 1),
            nn.ReLU(inplace=True),
            convolution(width, width, 3, stride),
            nn.ReLU(inplace=True),
            convolution(width, width * self.growth, 1),
        )


class ResNet(nn.Module):
    def __init__(self, block, depths, classes=1000):
        super().__init__()
        self.channels = 64
        self.stem = nn.Sequential(
            convolution(3, self.channels, 7, stride=2),
            nn.ReLU(inplace=True),
            nn.MaxPool2d(3, stride=2, padding=1),
        )
        self.stages = nn.ModuleList()
        for index, depth in enumerate(depths):
            self.stages.append(self.stage(block, 64 * 2**index, depth, stride=2 if index > 0 else 1))
        self.pool = nn.AdaptiveAvgPool2d(1)
        self.head = nn.Linear(512 * block.growth, classes)

        for module in self.modules():
            if isinstance(module, nn.Conv2d):
                nn.init.kaiming_normal_(module.weight, mode="fan_out")

    def stage(self, block, width, depth, stride):
        blocks = []
        for step in [stride] + [1] * (depth - 1):
            blocks.append(block(self.channels, width, step))
            self.channels = width * block.growth
        return nn.Sequential(*blocks)

    def features(self, images):
        x = self.stem(images)
        for stage in self.stages:
            x = stage(x)
        return x

    def forward(self, images):
        return self.head(self.pool(self.features(images)).flatten(1))


def resnet18(**options):
    return ResNet(Plain, [2, 2, 2, 2], **options)


def resnet50(**options):
    return ResNet(Bottleneck, [3, 4, 6, 3], **options)


def resnet101(**options):
    return ResNet(Bottleneck, [3, 4, 23, 3], **options)


def evaluate(model, batches):
    model.eval()
    total, count = 0, 0
    with torch.no_grad():
        for images, labels in batches:
            total += accuracy(model(images), labels)
            count += 1
    return total / count


def accuracy(scores, labels):
    return (scores.argmax(dim=1) == labels).float().mean()


def train_step(model, optimizer, images, labels):
    scores = model(images)
    loss = F.cross_entropy(scores, labels)
    optimizer.zero_grad()
    loss.backward()
    optimizer.step()
    return loss.item(), accuracy(scores, labels)


if __name__ == "__main__":
    images = torch.randn(2, 3, 224, 224)
    labels = torch.tensor([3, 7])

    small = resnet18(classes=10)
    loss, share = train_step(small, torch.optim.SGD(small.parameters(), lr=0.1), images, labels)
    reveal_type(share)  # R: Tensor[float32, ()]
    assert share.shape == ()

    evaluate(small, [(images, labels)])

    maps = resnet50().features(images)
    reveal_type(maps)  # R: Tensor[float32, Literal[2], Literal[2048], Literal[7], Literal[7]]
    assert maps.shape == (2, 2048, 7, 7)
