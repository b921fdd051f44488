### Long work, such as solving a large graph or making an export, and why it failed.

work-waiting = Waiting for other visitors' work…
work-connection-lost = The work ended when the connection was lost.
# $seconds is the limit. "doat" is the name of a command.
work-out-of-time = The work was stopped after { $seconds } seconds, which is the page's limit.
    The doat command has no time limit.
# $gigabytes is the limit.
work-out-of-memory = This needs more than { $gigabytes } GB, which is the page's limit on this machine.
    The doat command may be able to do it.
work-out-of-free-memory = This needs more memory than is free. The doat command may be able to do it.
# $fault is Python's own message.
work-own-fault = The work failed with an error of this program. { $fault }
# $status is a number.
work-exited = The work stopped early, with the exit status { $status }.
# $signal is a name such as SIGKILL, and $is_killed is yes for that one.
work-got-signal = { $is_killed ->
        [yes] The work stopped early: it got the signal { $signal }, as happens when the machine runs out of memory.
       *[no] The work stopped early: it got the signal { $signal }.
    }
