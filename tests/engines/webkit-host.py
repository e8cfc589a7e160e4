"""A WebKitGTK window that WebDriver can steer, with its storage in the folder given."""

import sys

import gi

gi.require_version("Gtk", "3.0")
gi.require_version("WebKit2", "4.1")
from gi.repository import Gtk, WebKit2

storage = WebKit2.WebsiteDataManager(
    base_data_directory=sys.argv[1], base_cache_directory=sys.argv[1]
)
context = WebKit2.WebContext.new_with_website_data_manager(storage)
context.set_automation_allowed(True)


def open_window(*_):
    view = WebKit2.WebView(web_context=context, is_controlled_by_automation=True)
    window = Gtk.Window(default_width=1100, default_height=700)
    view.connect("close", lambda *_: window.destroy())
    window.add(view)
    window.show_all()
    view.load_uri("about:blank")
    return view


def on_automation_started(_context, session):
    info = WebKit2.ApplicationInfo.new()
    info.set_name("menu-machines")
    info.set_version(1, 0, 0)
    session.set_application_info(info)
    session.connect("create-web-view", open_window)
    session.connect("will-close", Gtk.main_quit)


context.connect("automation-started", on_automation_started)
first = open_window()
Gtk.main()
