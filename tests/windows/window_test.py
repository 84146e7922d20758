"""Works the window of the zip's bowline.exe under Wine, with xdotool. scripts/windows.sh sets Wine up for it."""
import json
import os
import shutil
import signal
import struct
import subprocess
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

from PIL import ImageGrab

ROOT = Path(__file__).resolve().parent.parent.parent
NATIVE = ROOT / "build/bowline"
TRIANGLE = next((ROOT / "assets/examples").glob("*-triangle.bowline.json"))
VERMILION = (214, 66, 24)


def until(found, what, seconds=60):
    end = time.monotonic() + seconds
    while not (result := found()):
        assert time.monotonic() < end, f"waited in vain for {what}"
        time.sleep(0.1)
    return result


def output(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False).stdout


def xdotool(*words):
    output("xdotool", *words)
    time.sleep(0.7)


def window_named(words):
    window = until(lambda: output("xdotool", "search", "--onlyvisible", "--name", words).split(), words)[0]
    time.sleep(1.5)
    xdotool("windowfocus", window)
    return window


def vermilion_pixels():
    picture = ImageGrab.grab(xdisplay=os.environ["DISPLAY"]).convert("RGB")
    return sum(count for count, seen in picture.getcolors(1 << 24) if sum(abs(a - b) for a, b in zip(seen, VERMILION)) < 40)


def on_windows(path):
    return "Z:" + str(path).replace("/", "\\")


class UnderWine(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.server = subprocess.Popen(["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1280x760x24"],
                                      stdout=subprocess.PIPE, text=True)
        os.environ["DISPLAY"] = ":" + cls.server.stdout.readline().strip()
        cls.scratch = Path(tempfile.mkdtemp(prefix="bowline-windows-"))
        cls.folder = cls.scratch / "Мои файлы 屋根"
        with zipfile.ZipFile(ROOT / "build/windows/bowline-windows.zip") as archive:
            archive.extractall(cls.folder)
        cls.program = cls.folder / "Bowline/bowline.exe"

    @classmethod
    def tearDownClass(cls):
        output("wineserver", "--kill")
        cls.server.terminate()
        cls.server.communicate()
        shutil.rmtree(cls.scratch)

    def setUp(self):
        self.state = Path(tempfile.mkdtemp(dir=self.scratch))
        for kept in Path(os.environ["WINEPREFIX"]).glob("drive_c/users/*/AppData/*/Bowline"):
            shutil.rmtree(kept)

    def start(self, *arguments):
        window = subprocess.Popen(["wine", self.program, *map(on_windows, arguments)])
        self.addCleanup(window.wait)
        self.addCleanup(window.kill)
        return window

    def add_a_member(self):
        xdotool("mousemove", 200, 200, "key", "m")
        for x in (200, 330):
            xdotool("mousemove", x, 200, "click", 1)
        xdotool("key", "Escape")

    def test_only_the_twin_for_terminals_has_a_console(self):
        def subsystem(file):
            head = file.read_bytes()[:1024]
            return struct.unpack_from("<H", head, struct.unpack_from("<I", head, 60)[0] + 92)[0]

        twin = self.program.with_suffix(".com")
        self.assertEqual([subsystem(self.program), subsystem(twin)], [2, 3])
        model = shutil.copy(TRIANGLE, self.folder / "Τρίγωνο 1.json")
        self.assertEqual(output("wine", twin, "solve", on_windows(model)), output(NATIVE, "solve", model))
        refused = subprocess.run(["wine", twin, "solve", "нет.json"], capture_output=True, text=True, check=False)
        self.assertEqual(refused.returncode, 2)
        self.assertIn("нет.json: cannot be opened", refused.stderr)
        self.assertIn("--width=256", output("sh", "-c", 'wrestool -x -t 14 "$0" | icotool -l -', self.program))

    def test_a_pattern_names_a_whole_class(self):
        for name in ("Ann.csv", "Борис.csv"):
            (self.state / name).write_text(output(NATIVE, "solve", TRIANGLE, "--csv"))
        marks = json.loads(output("wine", self.program, "check", on_windows(TRIANGLE), on_windows(self.state / "*.csv"), "--json"))
        self.assertEqual([each["score"] for each in marks["submissions"]], [1, 1])

    def test_a_model_is_edited_and_saved_through_the_systems_dialog(self):
        model = Path(shutil.copy(TRIANGLE, self.folder / "Ферма один.bowline.json"))
        window = self.start(model)
        window_named("Bowline$")
        until(lambda: vermilion_pixels() > 200, "a tie to be drawn")
        self.add_a_member()
        xdotool("key", "ctrl+shift+s")
        window_named("^Save as$")
        xdotool("key", "ctrl+a")
        xdotool("type", "second copy")
        xdotool("key", "Return")
        saved = until(lambda: list(self.folder.glob("second copy*")), "the file")[0]
        self.assertEqual(saved.suffix, ".json")
        self.assertEqual(len(json.loads(output(NATIVE, "solve", saved, "--json"))["numeric"]["members"]), 4)
        self.assertEqual(model.read_bytes(), TRIANGLE.read_bytes())
        window_named("second copy.*Bowline$")
        xdotool("key", "ctrl+q")
        self.assertEqual(window.wait(30), 0)

    def test_work_is_recovered_after_the_program_is_killed(self):
        model = Path(shutil.copy(TRIANGLE, self.folder / "Απώλεια.bowline.json"))
        window = self.start(model)
        window_named("Bowline$")
        self.add_a_member()
        until(lambda: list(Path(os.environ["WINEPREFIX"]).glob("drive_c/users/*/AppData/Local/Bowline/*.json")), "the copy")
        window.send_signal(signal.SIGKILL)
        window.wait()
        time.sleep(1)
        self.start()
        window_named("Bowline$")
        xdotool("key", "Return")
        xdotool("key", "ctrl+s")
        until(lambda: len(json.loads(model.read_text())["members"]) == 4, "the recovered work to be saved")


if __name__ == "__main__":
    unittest.main()
