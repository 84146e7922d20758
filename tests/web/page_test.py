"""Works build/web/index.html in Chromium. Arguments choose tests, as for unittest."""
import functools
import http.server
import json
import subprocess
import threading
import time
import unittest
import zipfile

from browser import NATIVE, PAGE, ROOT, Browser, until

EXAMPLES = ROOT / "assets/examples"
TRIANGLE = next(EXAMPLES.glob("*-triangle.bowline.json"))
VERMILION = (214, 66, 24)
ACCENT = (138, 62, 200)


def native(*arguments):
    return subprocess.run([NATIVE, *map(str, arguments)], capture_output=True, text=True, check=True).stdout


def pratt(panels):
    joints = {f"{row}{i}": [i, height] for i in range(panels + 1) for row, height in (("L", 0), ("U", panels / 8))}
    ends = [(f"L{i}", f"U{i}") for i in range(panels + 1)]
    ends += [(f"{a}{i}", f"{b}{i + 1}") for i in range(panels) for a, b in ("LL", "UU", "UL")]
    return {"format": "bowline/1", "title": "Long", "joints": joints, "members": [{"ends": pair} for pair in ends],
            "supports": [{"at": "L0", "kind": "pin"}, {"at": f"L{panels}", "kind": "roller"}],
            "loads": [{"at": f"U{i}", "force": [0, -1]} for i in range(1, panels)]}


def count_near(picture, colour):
    return sum(count for count, seen in picture.getcolors(1 << 24) if sum(abs(a - b) for a, b in zip(seen, colour)) < 40)


class InChromium(unittest.TestCase):
    def start(self, *flags, **screen):
        browser = Browser(*flags, **screen)
        self.addCleanup(browser.close)
        return browser

    def opened(self, file=None, **screen):
        browser = self.start(**screen)
        browser.visit()
        browser.press("Not now")
        if file:
            self.dropped(browser, file)
        self.addCleanup(lambda: self.assertEqual(browser.errors(), []))
        return browser

    def dropped(self, browser, file):
        browser.drop(file)
        until(lambda: browser.driver.title.startswith(file.name.split(".")[0]), "the file to open")
        return browser.settle()

    def assert_tie_carries(self, browser, model, force):
        file = browser.scratch / "solved.json"
        file.write_text(json.dumps(model))
        self.assertAlmostEqual(max(json.loads(native("solve", file, "--json"))["graphical"]["members"].values()), force)

    def test_a_truss_is_drawn_saved_and_solved_natively_with_no_request(self):
        browser = self.opened()
        browser.keys("alt+n")
        browser.drag((300, 400))
        browser.keys(*"@4,0", "Enter", *"@-2,2", "Enter", *"@-2,-2", "Enter", "Escape")
        for tool, joint in (("Pin", "1"), ("Roller", "2"), ("Load", "3")):
            browser.press(tool, joint)
        browser.keys(*"12", "Enter")
        self.assertGreater(count_near(browser.picture(), VERMILION), 200)
        self.assert_tie_carries(browser, browser.saved(), 6)
        self.assertEqual([url for url in browser.requests() if not url.startswith(("data:", "blob:", "chrome", PAGE.as_uri()))], [])

    def test_a_drag_and_the_step_survive_a_reload_and_a_closed_tab_is_recovered(self):
        browser = self.opened(TRIANGLE)
        x, y = browser.place("2")
        browser.drag((x, y), (x + 20, y - 20), (x + 45, y - 45))
        step = browser.keys("Home", "ArrowRight", "ArrowRight")["caption"]
        self.assertEqual(browser.reload()["caption"], step)
        self.assertIn("triangle *", browser.driver.title)
        first = browser.driver.current_window_handle
        self.assertNotIn("Restore", browser.new_tab()["controls"])
        second = browser.driver.current_window_handle
        browser.driver.switch_to.window(first)
        browser.driver.close()
        browser.driver.switch_to.window(second)
        browser.new_tab()
        browser.press("Restore")
        self.assertNotEqual(browser.saved()["joints"], json.loads(TRIANGLE.read_text())["joints"])

    def test_it_plays_presents_and_follows_the_size_and_density_of_the_screen(self):
        browser = self.opened()
        first = browser.keys("Home")["caption"]
        browser.strike(" ")
        until(lambda: browser.run("return bowline.describe()")["caption"] != first, "the next step")
        browser.press("Present")
        until(lambda: browser.run("return document.fullscreenElement !== null"), "full screen")
        browser.run("return document.exitFullscreen()")
        browser.resize((1000, 640), 2)
        self.assertEqual(browser.settle()["controls"]["inspector"][1][0] > 1900, True)
        self.assertEqual(browser.run("return [board.width, board.height]"), [2000, 1280])

    def test_every_export_is_a_download(self):
        browser = self.opened()
        for form, start in (("PDF", b"%PDF"), ("SVG", b"<"), ("PNG", b"\x89PNG"), ("DXF", b""), ("TikZ", b"%")):
            browser.keys("ctrl+e")
            shown = browser.press(form, "Download")
            file = browser.download()
            self.assertEqual(shown["notice"], f"Downloaded {file.name}.")
            self.assertTrue(file.read_bytes().startswith(start) and file.stat().st_size > 2000, form)
        printed = subprocess.check_output(["pdftotext", browser.scratch / "fink-roof-truss.pdf", "-"], text=True)
        self.assertIn("32.4 C", printed)
        browser.keys("ctrl+e")
        browser.press("Handout", "SVG", "Download")
        self.assertGreater(len(zipfile.ZipFile(browser.download()).namelist()), 1)
        browser.press("File", "File/Export the table as CSV…", "Download")
        self.assertIn("3-5", browser.download().read_text())

    def test_variants_are_made_and_a_class_is_marked(self):
        browser = self.opened()
        browser.press("Practice", "Practice/Make variants…", "Next", "Make them")
        variants = zipfile.ZipFile(browser.download())
        self.assertEqual(len(variants.namelist()), 4 * 20)
        native("variants", next(EXAMPLES.glob("01-*")), "-n", 20, "-o", browser.scratch / "native")
        for name in ("variant-001.bowline.json", "variant-020.bowline.json"):
            self.assertEqual(variants.read(name), (browser.scratch / "native" / name).read_bytes())
        right, wrong = browser.scratch / "Ανν.csv", browser.scratch / "Bob.csv"
        right.write_text(native("solve", next(EXAMPLES.glob("01-*")), "--csv"))
        wrong.write_text("1-2,5 T\n")
        browser.press("Practice", "Practice/Mark a class…")
        browser.choose(right, wrong)
        browser.press("Write the gradebook and PDFs")
        marked = zipfile.ZipFile(browser.download())
        self.assertEqual(len(marked.namelist()), 3)
        self.assertRegex(marked.read("gradebook.csv").decode(), r"Ανν.csv,1")

    def test_the_picker_the_clipboard_and_an_input_method(self):
        browser = self.opened()
        bad = browser.scratch / "bad.json"
        bad.write_text('{"format": "bowline/1",\n"joints": 3}')
        browser.keys("ctrl+o")
        self.assertRegex(browser.choose(bad)["problem"], "^bad.json: line 2")
        browser.keys("Escape", "ctrl+o")
        self.assertEqual(len(browser.choose(TRIANGLE)["joints"]), 3)
        browser.keys("ctrl+a", "meta+c")
        self.assertEqual(len(json.loads(browser.clipboard())["members"]), 3)
        browser.keys("Escape", "ctrl+shift+s")
        browser.send("Input.imeSetComposition", text="yane", selectionStart=4, selectionEnd=4)
        browser.send("Input.insertText", text="屋根")
        browser.run("return navigator.clipboard.writeText(' 2')")
        for kind in ("rawKeyDown", "keyUp"):
            browser.send("Input.dispatchKeyEvent", type=kind, key="v", code="KeyV", windowsVirtualKeyCode=86, modifiers=2)
        browser.press("Download")
        self.assertEqual(browser.download().name, "屋根 2.bowline.json")

    def test_a_link_opens_at_its_step_from_a_plain_host_and_a_damaged_one_is_explained(self):
        handler = functools.partial(http.server.SimpleHTTPRequestHandler, directory=PAGE.parent)
        handler.func.log_message = lambda *_: None
        host = http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler)
        threading.Thread(target=host.serve_forever, daemon=True).start()
        self.addCleanup(host.server_close)
        self.addCleanup(host.shutdown)
        browser = self.start()
        browser.visit(f"http://127.0.0.1:{host.server_port}/index.html")
        named = browser.scratch / "named.json"
        named.write_text(json.dumps(json.loads(TRIANGLE.read_text()) | {"title": "<img src=x onerror=alert(1)>"}))
        self.dropped(browser, named)
        step = browser.keys("Home", "ArrowRight", "ArrowRight")["caption"]
        browser.press("File", "File/Share as a link…", "Copy the link")
        link = browser.clipboard()
        self.assertEqual(browser.new_tab(link)["caption"], step)
        self.assertEqual(browser.driver.title, "<img src=x onerror=alert(1)> – Bowline")
        self.assertIn("cut short", browser.visit(link[:-40])["problem"])
        self.assertIn("limit of 60000", browser.new_tab(link + "A" * 70000)["problem"])
        self.assertEqual({url.split("#")[0] for url in browser.requests() if url.startswith("http")}, {link.split("#")[0]})

    def test_a_live_page_is_made_on_either_system_and_works_in_a_frame(self):
        browser = self.opened(TRIANGLE)
        browser.press("File", "File/Export a live page…", "As an exercise", "Export…", "Download")
        page = browser.download()
        self.assertIn("Check", browser.new_tab(page.as_uri())["controls"])
        native("share", TRIANGLE, "--as", "presentation", "--step", 3, "-o", browser.scratch / "step.html")
        notes = browser.scratch / "notes.html"
        notes.write_text('<p>Notes</p><iframe sandbox="allow-scripts" src="step.html" width="900" height="560"></iframe>')
        browser.driver.get(notes.as_uri())
        browser.driver.switch_to.frame(0)
        shown = browser.settle()
        self.assertEqual(shown["caption"], json.loads(native("solve", TRIANGLE, "--json"))["diagram"]["steps"][2]["text"])
        self.assertNotIn("File", shown["controls"])
        self.assertEqual(shown["notice"], "")

    def test_fingers_and_a_pen_drag_pinch_and_draft(self):
        browser = self.opened(TRIANGLE, size=(1180, 820), density=2)
        browser.send("Emulation.setTouchEmulationEnabled", enabled=True, maxTouchPoints=5)
        browser.tap("Results")
        for drag in (lambda *path: browser.touch(*([at] for at in path)), functools.partial(browser.drag, pointer="pen")):
            x, y = browser.place("2")
            drag((x, y), (x, y + 20), (x, y + 45))
            self.assertGreater(browser.place("2")[1], y + 20)
            time.sleep(0.5)
            browser.tap("Undo")
        span = lambda: browser.place("3")[0] - browser.place("1")[0]
        before = span()
        browser.touch([(200, 200), (300, 200)], [(210, 200), (290, 200)], [(225, 200), (275, 200)])
        self.assertAlmostEqual(span() / before, 0.5, 2)

        browser.tap("Practise this problem", "Letter them for me", "Lay off")
        x, y = browser.place("2")
        browser.touch([(x, y - 35)])
        x, y = browser.place("forces")
        browser.touch([(x, y - 150)])
        browser.tap("touch/Keys")
        self.assertEqual(browser.run("return [document.activeElement.id, keys.inputMode]"), ["keys", "text"])
        browser.send("Input.insertText", text="10")
        browser.tap("touch/Enter", "Mark a point")
        browser.touch([(x + 9, y - 150 + 6)])
        draft = browser.saved()["draft"]
        start, end = draft["lines"][0]["ends"]
        self.assertAlmostEqual((start[1] - end[1]) * draft["scale"], 10)
        self.assertEqual(draft["points"], {"a": start})

    def begin_long_work(self, browser):
        file = browser.scratch / "long.json"
        file.write_text(json.dumps(pratt(40)))
        self.dropped(browser, file)
        browser.keys("ctrl+e")
        at = browser.place("Handout")
        browser.mouse("mouseMoved", at)
        browser.mouse("mousePressed", at, button="left", buttons=1, clickCount=1)
        browser.mouse("mouseReleased", at, button="left", clickCount=1)

    def test_long_work_shows_progress_and_stops(self):
        browser = self.opened()
        self.begin_long_work(browser)
        browser.settle()
        browser.strike("Enter")
        until(lambda: browser.run("return bowline.describe()") is None, "the work to begin")
        bar = count_near(browser.picture(), ACCENT)
        until(lambda: count_near(browser.picture(), ACCENT) > bar, "the bar to grow")
        browser.strike("Escape")
        self.assertEqual(browser.settle()["notice"], "Stopped, and nothing was changed.")
        self.assertEqual(list(browser.downloads.iterdir()), [])

    def test_a_browser_that_cannot_pause_work_asks_instead(self):
        browser = self.start()
        browser.send("Page.addScriptToEvaluateOnNewDocument", source="""
            delete WebAssembly.Suspending; delete WebAssembly.promising;
            const clock = performance.now.bind(performance); performance.now = () => 20 * clock();
            window.confirm = (words) => { for (const end = clock() + 5; clock() < end;); window.asked = words; return false; };""")
        browser.visit()
        self.begin_long_work(browser)
        self.assertRegex(until(lambda: browser.run("return window.asked"), "the question"), r"done \d+%")
        browser.settle()
        self.assertEqual(browser.keys("Enter")["notice"], "Stopped, and nothing was changed.")

    def test_a_character_that_no_carried_font_has_is_traced_and_printed(self):
        browser = self.opened()
        file = browser.scratch / "named.json"
        file.write_text(json.dumps(json.loads(TRIANGLE.read_text()) | {"title": "屋根"}))
        self.dropped(browser, file)
        browser.keys("ctrl+e")
        browser.press("Download")
        self.assertIn("屋根", subprocess.check_output(["pdftotext", browser.download(), "-"], text=True))

    def test_without_webgl_the_page_says_so(self):
        browser = self.start("--disable-webgl", "--disable-webgl2")
        browser.driver.get(PAGE.as_uri())
        until(lambda: "needs WebGL 2, which this browser does not offer" in browser.run("return word.innerText"), "the words")


if __name__ == "__main__":
    unittest.main()
