import asyncio
import time
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

from streamlit import runtime

from tsp_ui.delivery import wait_for_delivery


def test_a_page_waits_for_a_server_that_has_fallen_behind(monkeypatch):
    taken = []

    def take_slowly():
        time.sleep(0.05)
        taken.append("element")

    def page(loop):
        loop.call_soon_threadsafe(take_slowly)
        wait_for_delivery()
        return list(taken)

    async def server():
        loop = asyncio.get_running_loop()
        instance = SimpleNamespace(stopped=loop.create_future())
        monkeypatch.setattr(runtime, "exists", lambda: True)
        monkeypatch.setattr(runtime, "get_instance", lambda: instance)
        return await asyncio.to_thread(page, loop)

    # In a thread, since Playwright's own loop may be running in this one.
    with ThreadPoolExecutor(1) as thread:
        assert thread.submit(asyncio.run, server()).result() == ["element"]
