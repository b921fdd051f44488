### 由模型翻译，未经母语者审校。
### 耗时的任务（如求解大图或导出）及其失败的原因。

work-waiting = 正在等待其他访问者的任务…
work-connection-lost = 连接中断，任务已结束。
# $seconds 是时限。doat 是命令名。
work-out-of-time = 任务达到页面 { $seconds } 秒的时限，已被停止。doat 命令没有时限。
# $gigabytes 是内存上限。
work-out-of-memory = 所需内存超过了页面在本机上的上限 { $gigabytes } GB。doat 命令也许能完成。
work-out-of-free-memory = 可用内存不足。doat 命令也许能完成。
# $fault 是 Python 自己的信息。
work-own-fault = 本程序出错，任务失败。{ $fault }
# $status 是一个数。
work-exited = 任务提前终止，退出状态为 { $status }。
# $signal 是 SIGKILL 这样的名字，$is_killed 表示正是 SIGKILL。
work-got-signal = { $is_killed ->
        [yes] 任务收到信号 { $signal } 而提前终止，机器内存耗尽时会出现这种情况。
       *[no] 任务收到信号 { $signal } 而提前终止。
    }
