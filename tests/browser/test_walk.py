from tests.browser.walking import SLOW_SOCKET, Server, Walk

CLIPBOARD = ["clipboard-read", "clipboard-write"]


def test_screen_address_and_a_second_visitor_agree_on_a_random_walk(open_url):
    with Server() as server:
        url = f"{server.url}?sample=first-tree&tab=try"
        visitor = open_url(url, permissions=CLIPBOARD, init_script=SLOW_SOCKET)
        walk = Walk(1, server, visitor, open_url(url), loads_links=False)
        visitor.settle()
        for upset in walk.restart, walk.reload, walk.leave_and_return:
            walk.turn()
            walk.turn()
            upset()
        walk.turn()
