"""The judge. It needs only the standard library of Python 3.10, since it also runs in an autograder
and, under Brython, in a browser.

`runner` calls a student's functions, after `counting` has made them report to a `meter`. `verdicts`
says what the outcomes mean, in the ids of `words`. On the page, `in_browser` joins the two. On a
computer, `child` keeps the runner in a process of its own, `newer_syntax` tells what this Python
is too old for, and `report` words the results.
"""
