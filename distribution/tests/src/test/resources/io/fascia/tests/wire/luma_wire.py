"""Runs one of luma's drivers with no hardware, and prints what it would put on the wire.

Usage: luma_wire.py DEVICE PICTURE...

DEVICE is lcd:COLUMNS:ROWS:ROM, fc16:CHIPS, generic:CHIPS or digits-8:CHIPS. A picture is lines between slashes: text,
or for a matrix an R for each lit LED. It is given as UTF-8 in hexadecimal, so that no locale can change it. The output
has a line "write HEX" for each transaction, "wait NANOSECONDS" for each pause, and "picture" before each picture.
"""
import sys
import time

time.sleep = lambda seconds: print("wait", round(seconds * 1e9))

from luma.core.interface.serial import pcf8574
from luma.core.virtual import sevensegment
from luma.lcd.device import hd44780
from luma.led_matrix.device import max7219
from PIL import Image


class Wire:
    """Takes the place of both the SMBus and the SPI device."""

    def write_byte(self, address, value):
        self.data([value])

    def data(self, values):
        print("write", bytes(values).hex())

    def cleanup(self):
        pass


def image(picture, size):
    leds = Image.new("1", size)
    leds.putdata([255 * (led == "R") for led in picture.replace("/", "")])
    return leds


def open_device(kind, *sizes):
    """Gives the device, and a function that shows a picture on it."""
    if kind == "lcd":
        lcd = hd44780(pcf8574(bus=Wire(), address=0x27), width=int(sizes[0]), height=int(sizes[1]),
                      selected_font=sizes[2].upper(), backlight=lambda on: None)
        return lcd, lambda picture: setattr(lcd, "text", picture.replace("/", "\n"))
    fc16 = {"block_orientation": 90, "blocks_arranged_in_reverse_order": True} if kind == "fc16" else {}
    chain = max7219(Wire(), cascaded=int(sizes[0]), **fc16)
    if kind == "digits-8":
        digits = sevensegment(chain)
        return chain, lambda picture: setattr(digits, "text", picture)
    return chain, lambda picture: chain.display(image(picture, chain.size))


device, show = open_device(*sys.argv[1].split(":"))
device.persist = True
for argument in sys.argv[2:]:
    print("picture")
    show(bytes.fromhex(argument).decode())
