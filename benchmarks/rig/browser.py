"""The system's Chromium, kept off the network, with WebGL in software."""

import shutil

from playwright.sync_api import Browser, Playwright

FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
# Plain `swiftshader` would have Chromium act as if it had a GPU, and emulate that for every frame of every page.
WEBGL = ["--use-angle=swiftshader-webgl", "--enable-unsafe-swiftshader"]


def open_chromium(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=shutil.which("chromium"), args=FLAGS + WEBGL)
