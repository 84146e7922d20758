"""Real Chromium, worked as a user would work it."""
import base64
import io
import json
import os
import shutil
import tempfile
import time
from pathlib import Path

from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service

ROOT = Path(__file__).resolve().parent.parent.parent
PAGE = ROOT / "build/web/index.html"
NATIVE = ROOT / "build/bowline"
MODIFIERS = {"alt": 1, "ctrl": 2, "meta": 4, "shift": 8}
KEY_CODES = {"Enter": 13, "Escape": 27, "Backspace": 8, "ArrowRight": 39, "End": 35, "Home": 36, "F5": 116, " ": 32}


def until(found, what="it", seconds=40):
    end = time.monotonic() + seconds
    while not (result := found()):
        assert time.monotonic() < end, f"waited in vain for {what}"
        time.sleep(0.05)
    return result


class Browser:
    def __init__(self, *flags, size=(1280, 720), density=1):
        self.scratch = Path(tempfile.mkdtemp(prefix="bowline-web-"))
        self.downloads = self.scratch / "downloads"
        self.downloads.mkdir()
        options = webdriver.ChromeOptions()
        options.binary_location = shutil.which("chromium")
        for flag in ("--headless=new", "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--no-first-run",
                     "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic",
                     "--disable-dev-shm-usage", f"--user-data-dir={self.scratch / 'profile'}", *flags):
            options.add_argument(flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        options.set_capability("unhandledPromptBehavior", "ignore")
        self.driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
        self.prepare_tab(size, density)

    def prepare_tab(self, size=(1280, 720), density=1):
        self.send("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        self.send("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        # With no screen, the picker would be cancelled at once.
        self.send("Page.setInterceptFileChooserDialog", enabled=True)
        self.resize(size, density)

    def close(self):
        self.driver.quit()
        shutil.rmtree(self.scratch, ignore_errors=True)

    def send(self, method, **parameters):
        return self.driver.execute_cdp_cmd(method, parameters)

    def run(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def resize(self, size, density=1):
        self.density = density
        self.send("Emulation.setDeviceMetricsOverride", width=size[0], height=size[1], deviceScaleFactor=density, mobile=False)

    def visit(self, address=PAGE.as_uri()):
        self.driver.get(address)
        return self.settle()

    def new_tab(self, address=PAGE.as_uri()):
        self.driver.switch_to.new_window("tab")
        self.prepare_tab()
        return self.visit(address)

    def reload(self):
        self.driver.refresh()
        return self.settle()

    def settle(self):
        """What the page shows, once it has taken every event and nothing has moved for a few frames."""
        script = """return (async () => {
            for (let i = 0; i < 6; ++i) await new Promise(requestAnimationFrame);
            return window.bowline?.describe();
        })()"""
        seen = [None]

        def is_steady():
            seen.append(self.run(script))
            return seen[-1] and seen[-1]["controls"] and seen[-1] == seen[-2]

        until(is_steady, "the page to settle")
        return seen[-1]

    def place(self, name):
        shown = self.settle()
        if name in shown["joints"]:
            return [each / self.density for each in shown["joints"][name]]
        return [(low + high) / 2 / self.density for low, high in zip(*shown["controls"][name])]

    def mouse(self, kind, at, **more):
        self.send("Input.dispatchMouseEvent", type=kind, x=at[0], y=at[1], **more)

    def drag(self, *path, pointer="mouse"):
        self.mouse("mouseMoved", path[0], pointerType=pointer)
        self.mouse("mousePressed", path[0], button="left", buttons=1, clickCount=1, pointerType=pointer)
        for at in path[1:]:
            self.mouse("mouseMoved", at, button="left", buttons=1, pointerType=pointer)
        self.mouse("mouseReleased", path[-1], button="left", clickCount=1, pointerType=pointer)
        return self.settle()

    def press(self, *controls):
        return [self.drag(self.place(name)) for name in controls][-1]

    def touch(self, *frames):
        """Each frame has a place for each finger."""
        for index, fingers in enumerate(frames):
            points = [{"x": x, "y": y, "id": finger} for finger, (x, y) in enumerate(fingers)]
            self.send("Input.dispatchTouchEvent", type="touchMove" if index else "touchStart", touchPoints=points)
        self.send("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        return self.settle()

    def tap(self, *controls):
        return [self.touch([self.place(name)]) for name in controls][-1]

    def strike(self, chord):
        *held, key = chord.split("+")
        code = f"Key{key.upper()}" if key.isalpha() and len(key) == 1 else key
        number = KEY_CODES.get(key, ord(key.upper()) if key.isalnum() and len(key) == 1 else 0)
        for kind in ("rawKeyDown", "keyUp"):
            self.send("Input.dispatchKeyEvent", type=kind, key=key, code=code, windowsVirtualKeyCode=number,
                      modifiers=sum(MODIFIERS[name] for name in held))

    def keys(self, *chords):
        for chord in chords:
            self.strike(chord)
        return self.settle()

    def clipboard(self):
        return self.run("return navigator.clipboard.readText()")

    def choose(self, *files):
        """Answers the file picker."""
        picker = until(lambda: self.driver.find_elements("id", "picker"), "the picker")[0]
        picker.send_keys("\n".join(map(str, files)))
        time.sleep(0.5)
        return self.settle()

    def drop(self, file):
        for kind in ("dragEnter", "dragOver", "drop"):
            self.send("Input.dispatchDragEvent", type=kind, x=400, y=300,
                      data={"items": [], "files": [str(file)], "dragOperationsMask": 1})

    def download(self):
        """The next file that arrives."""
        file = until(lambda: [each for each in self.downloads.glob("[!.]*") if each.suffix != ".crdownload"], "a download")[0]
        return file.replace(self.scratch / file.name)

    def saved(self):
        self.keys("ctrl+shift+s")
        self.press("Download")
        return json.loads(self.download().read_text())

    def picture(self):
        return Image.open(io.BytesIO(base64.b64decode(self.send("Page.captureScreenshot")["data"]))).convert("RGB")

    def requests(self):
        events = [json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance")]
        return [each["params"]["request"]["url"] for each in events if each["method"] == "Network.requestWillBeSent"]

    def errors(self):
        return [entry["message"] for entry in self.driver.get_log("browser") if entry["level"] == "SEVERE"]
