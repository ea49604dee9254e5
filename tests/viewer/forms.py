"""What a planner does on the form's page."""

import re

TWO_METALS = b"x,y,z,dx,dy,dz,ZN,PB,DENSITY\n5,5,5,10,10,10,8,2,3\n15,5,5,10,10,10,8,3,3\n"


def drop(page, content):
    page.get_by_label("Drop a CSV").set_input_files({"name": "model.csv", "mimeType": "text/csv", "buffer": content})


def upload(page, service, content):
    page.goto(f"{service.url}/#/new")
    drop(page, content)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def run(page, service):
    """The job that the form submits."""
    press(page, "Run")
    page.wait_for_url(re.compile("#/jobs/"))
    return service.ended(page.url.rpartition("/")[2])


def sent(page):
    """What Run sends. It is refused on its way, so the form stays."""
    page.refusals = (*page.refusals, 422)
    submitted = re.compile("/v1/(jobs|studies)$")
    page.route(submitted, lambda route: route.fulfill(status=422, json={"status": 422, "detail": "Seen."}), times=1)
    with page.expect_request(submitted) as request:
        press(page, "Run")
    page.get_by_text("Seen.").wait_for()
    return request.value.post_data_json


def fill(page, texts):
    for label, text in texts.items():
        page.get_by_role("textbox", name=label, exact=True).fill(text)


def figure(page, name):
    return page.locator(f"dt:text-is('{name}') + dd")
