"""The page as Chromium shows it, on a desktop and on a phone."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from framerel.report.settings import ReportSettings
from framerel.steps.write_report import Report
from report.example_frames import pitched, regular, truss
from report.example_results import MARKUP, write_frame, write_record

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
DESKTOP, PHONE = 1400, 360
LONG_NAME = "a_name_with_nowhere_to_break_" * 3
MEASURE = """() => ({
    overflow: document.documentElement.scrollWidth > document.documentElement.clientWidth,
    broken: [...document.images].some(image => !image.complete || !image.naturalWidth),
    cropped: [...document.images].some(image => image.getBoundingClientRect().right > innerWidth),
    dead_link: [...document.links].some(link => !document.getElementById(link.hash.slice(1))),
})"""


@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = next(filter(None, map(shutil.which, names)), None)
    if executable is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on PATH")
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=executable, args=QUIET, chromium_sandbox=not as_root)


@pytest.fixture(scope="module")
def report_file(tmp_path_factory):
    results = tmp_path_factory.mktemp("results")
    frames = {MARKUP: pitched(MARKUP), "truss": truss(), LONG_NAME: regular(3, 12, wind=1000)}
    for name, frame in frames.items():
        write_frame(results, name, frame, failed=1, warnings=[MARKUP])
    write_record(results, note=MARKUP + LONG_NAME)
    Report(
        ReportSettings(title=MARKUP),
        {name: name for name in frames},
        {},
        {it: f"frames/{it}" for it in frames},
    ).run(results / "report.html")
    # Alone in a folder, as when it is sent to a colleague.
    return (results / "report.html").rename(tmp_path_factory.mktemp("sent") / "report.html")


def opened(browser, path, width):
    """The page with every table unfolded, and the names of its faults."""
    page = browser.new_page(viewport={"width": width, "height": 800}, offline=True)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(path.as_uri())
    page.evaluate("document.querySelectorAll('details').forEach(details => details.open = true)")
    faults = {fault for fault, found in page.evaluate(MEASURE).items() if found}
    if any(url != path.as_uri() and not url.startswith("data:") for url in requests):
        faults.add("request")
    return page, faults


@pytest.mark.parametrize("width", [DESKTOP, PHONE])
def test_the_page_is_whole_and_fits(browser, report_file, width):
    page, faults = opened(browser, report_file, width)
    assert faults == set()
    assert page.locator("img").count() == 1 + 3 * 7
    assert page.locator("td.number").first.bounding_box()["y"] < 800, "the answer is on the first screen"
    assert page.title() == page.inner_text("h1") == MARKUP
    assert page.locator("h2").nth(2).inner_text() == f"Frame {MARKUP}"


def test_the_checks_catch_a_bad_page(browser, tmp_path):
    path = tmp_path / "bad.html"
    path.write_text('<a href="#nowhere">link</a><img src="missing.svg" width="900" height="9">')
    _, faults = opened(browser, path, PHONE)
    assert faults == {"overflow", "broken", "cropped", "dead_link", "request"}
