### 由模型翻译，未经母语者审校。
### 树的演示的伪代码。每个短行可以展开为细节。
### 保留换行和缩进。每行不超过 46 个字母，一个汉字按两个字母计。

treecode-path = 找一条最长链 v₁ … vₘ
treecode-path-details =
    任选起点：v₁ ← 离它最远的结点
    vₘ ← 离 v₁ 最远的结点
    x(k) ← v₁ 到 vₖ 的距离
    D ← x(m)，即不加捷径时的直径
    best ← 空，to_beat ← D

treecode-weigh = w(v) ← v 处子树的高度
treecode-weigh-details =
    T(k) ← vₖ 以及挂在它下面的、
      不在主链上的所有结点
    depth(u) ← T(k) 中的 u 到 vₖ 的距离
    w(k) ← T(k) 中最大的 depth

treecode-row = 对每一行 i = 1 … m − 1：
treecode-row-details =
    一行是从 vᵢ 到其后各 vⱼ 的所有捷径。
    内存中只保留一行。

treecode-critical = 由关键点对得到长度
treecode-critical-details =
    对 j = i + 1 … m：
      L(j) ← 下式的最小值
        depth(a) + length(a, b) + depth(b)
        其中 a 属于 T(i)，b 属于 T(j)
      记下这个点对 (a, b)
    length(a, b) 是给定的。若某条边
    不许修建，其长度视为 ∞。
    若 L(j) 为 ∞，就跳过 j。

treecode-compare = 把每条捷径 s 与栈顶 t 比较：
treecode-compare-details =
    栈起初为空。对 s = i + 1 … m：
      若栈为空：s 入栈，处理下一个 s
      t ← 栈顶，g ← x(s) − x(t)

treecode-discard = 若 t 支配 s：丢弃 s
treecode-discard-details =
    若 L(t) + g ≤ L(s)：不入栈，处理下一个 s
    这里相等也算支配。

treecode-pop = 否则若 s 支配 t：t 出栈，重复
treecode-pop-details =
    若 L(s) + g ≤ L(t)：t 出栈，
      再把 s 与新的栈顶比较

treecode-push = 否则：s 入栈
treecode-push-details =
    两者的长度之差小于 g。

treecode-window = 候选区间 ← 所有幸存者
treecode-window-details =
    S[1] … S[k] ← 栈中元素，从栈底起
    lo ← 1，hi ← k
    若 k = 0，转到下一行。

treecode-probe = 探测正中的两条，并重复：
treecode-probe-details =
    当 lo < hi：
      mid ← (lo + hi) / 2，向下取整
      probe(S[mid])，probe(S[mid + 1])
      按下面三行之一继续

    probe(j) 给出直径 Δ 及其类型：
      用 vᵢ … vⱼ 和长为 L(j) 的边构成环
      vᵢ 的高度取 x(i)，从而代表 v₁
      vⱼ 的高度取 D − x(j)，从而代表 vₘ
      两者之间的 vₖ 高度取 w(k)
      across 及其点对 ← 对这个环用定理 1
        （第一部分的巡查同时求出两者）
      left ← x(k) + w(k) 的最大值，k ≤ i
      right ← w(k) + D − x(k) 的最大值，k ≥ j
      Δ ← max(across, left, right)
      若 Δ = left：水平型（λ）
      否则若 Δ = right：下降型（γ）
      否则若点对含 vⱼ：下降型（α、γ）
      否则：上升型（β、δ）
    几段行程并列时，任取一种类型即可。
    一棵子树内部的行程不必检查：
    总有从 v₁ 或 vₘ 出发的行程不比它短。

treecode-left = 都是上升型：保留左半边
treecode-left-details =
    hi ← mid
    S[mid] 留在候选区间中：它可能最优。

treecode-right = 都是下降型：保留右半边
treecode-right-details =
    lo ← mid + 1
    S[mid + 1] 要留下。若写成 lo ← mid，
    只含两条的候选区间就永远不会缩小。

treecode-stop = 否则：取较好的一条，停止
treecode-stop-details =
    此时一降一升，或有一条是水平型。
    这一行的捷径都不能让直径小于 λ。
    lo ← hi ← mid 与 mid + 1 之中
      Δ 较小的那个

treecode-best = 保留目前最优的捷径
treecode-best-details =
    Δ ← probe(S[lo]) 的直径
    若 Δ < to_beat：
      to_beat ← Δ，best ← S[lo] 的点对

treecode-result = 把最优捷径加到树上
treecode-result-details =
    若 best 仍为空，则捷径都无济于事。
    否则加上它之后，直径为 to_beat。
