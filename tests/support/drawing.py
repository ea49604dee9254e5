"""Looking at what the viewer has drawn."""

COUNT = """(canvas, colour) => {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((_, n) => n % 4 === 0 && colour.every((channel, more) => data[n + more] === channel)).length;
}"""


def settle(page):
    page.wait_for_selector('.stage[data-drawn]:not([aria-busy="true"])')
    page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))")


def coloured(page, colour):
    """How many pixels of the flat drawing have just this red, green and blue."""
    settle(page)
    return page.locator(".stage canvas").last.evaluate(COUNT, list(colour))
