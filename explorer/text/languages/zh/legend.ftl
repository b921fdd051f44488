### 由模型翻译，未经母语者审校。
### 树的演示中图形下方的图例，每条只有几个字。

legend-on-stack = 在栈中
legend-dominated = 被支配
legend-window = 候选区间
legend-in-doubt = 尚未确定
legend-falling = 下降型行程
legend-rising = 上升型行程
legend-level = 水平型行程
legend-pruned = 已剪枝
legend-probed = 已探测
legend-best = 已知最优
legend-tied = 同样好
