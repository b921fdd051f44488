### 由模型翻译，未经母语者审校。
### “试加捷径”标签页的控件。

try-has-cycle = 捷径要加在树上，而这个图已经有环。
try-remove-cycle = 删去环上最长的边
try-hint = 把新边的一端拖到另一个结点，或者点击两个结点。
try-one-end = 新边的一端
try-other-end = 新边的另一端
try-step-into = 进入它的演示
try-show-best = 显示最优捷径
try-best-is-hidden = 演示中的“预测”开启时，最优捷径不显示。
try-evaluating = 正在计算每个点对…
try-nothing-to-map = 没有新边能连接主链上两棵不同的子树，所以没有热力图。
# 供读屏软件使用。
try-heat-map = 直径的热力图
# 热力图下方。共 $cells 格，剪去 $pruned 格。
try-cells = 每一格代表两棵子树，显示连接其关键点对后的直径。在 { NUMBER($cells) } 格中，算法剪去了 { NUMBER($pruned) } 格，在其余的格中查找。
