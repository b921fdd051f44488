### 由模型翻译，未经母语者审校。
### 定理 1 的伪代码。每行可以展开为细节，足以照着写出程序。
### 保留换行。每行大约能放 46 个字母，一个汉字按两个字母计。

cyclecode-cycle = 找出环 v₁ … vₘ
cyclecode-cycle-details =
    逐个删去叶子，直到没有叶子为止。
    剩下的就是环。（两条重边也构成环。）
    沿环走一圈：
    x(v₁) ← 0
    x(vₖ₊₁) ← x(vₖ) + 两者之间的边长
    lap ← 整个环的长度
    ahead(u, v) ← x(v) − x(u)，
      若 v₁ … vₘ 中 v 在 u 之前，再加 lap
    d(u, v) ← min(ahead(u, v), ahead(v, u))

cyclecode-weigh = w(v) ← v 处的树的高度
cyclecode-weigh-details =
    起初所有 w 都是 0，且 inside ← 0。
    inside 是一棵树内部的最长行程。
    删去叶子 c 时，设 p 是它的邻点，
    e 是这条边的长度：
      inside ← max(inside, w(p) + e + w(c))
      w(p) ← max(w(p), e + w(c))

cyclecode-full-scan = 对 v = v₁ … vₘ：turn(v)
cyclecode-full-scan-details =
    栈起初为空。第二次扫描要从栈底
    取元素，所以请用双端队列，
    例如 Python 的 collections.deque。

cyclecode-half-scan = 对栈中位于前半圈的 v：
cyclecode-half-scan-details =
    重复以下过程，v 为栈底：
      若 v 已有过第二个回合，则停止
      若 2·x(v) ≥ lap，则停止
    所以 v₁ 也有第二个回合，
    而恰在半圈处的结点没有。

cyclecode-lift = 从栈底取出 v，turn(v)
cyclecode-lift-details =
    v 现在位于断口之后。
    如果它再次入栈，就位于栈顶。

cyclecode-survivors = 栈中就是幸存者
cyclecode-survivors-details =
    v 是幸存者，即不存在 u 使得
    w(u) > w(v) + d(u, v)。
    把它们重新按 v₁ … vₘ 的顺序排列，
    记作 s[1] … s[k]。

cyclecode-lone = 若只有一个：与每个结点试配
cyclecode-lone-details =
    across ← w(s[1]) + d(s[1], v) + w(v) 的
    最大值，v ≠ s[1]，包括被支配的结点。

cyclecode-sweep = 否则：每个与两个搭档试配
cyclecode-sweep-details =
    把幸存者列出两圈：s[k + a] 仍是 s[a]，
    只是它的 x 加上了 lap。
    q ← 2
    对 a = 1 … k：
      q ← max(q, a + 1)
      当 q < a + k 且
          2·(x(s[q]) − x(s[a])) < lap：
        q ← q + 1
      若 q − 1 ≠ a，试配 s[a] 与 s[q − 1]
      若 q ≠ a + k，试配 s[a] 与 s[q]
    q 是到达或越过 s[a] 对径点的
    第一个幸存者，它从不后退。
    试配 u 与 v，就是计算
    w(u) + d(u, v) + w(v)。across ← 最大值。
    同时记下这个点对：第二部分要用到。

cyclecode-conclude = 与树内部的行程比较
cyclecode-conclude-details =
    直径 ← max(across, inside)

cyclecode-process = turn(v)：
cyclecode-process-details =
    每一遍要么出栈，要么结束回合，
    所以全部回合共需线性时间。

cyclecode-compare = t ← 栈顶（须在半圈以内）
cyclecode-compare-details =
    若栈为空：v 入栈，结束
    g ← ahead(t, v)
    若 2·g > lap：v 入栈，结束
    恰好相距半圈时，仍要比较。

cyclecode-pop = 若 v 支配 t：t 出栈，重复
cyclecode-pop-details =
    若 w(v) > w(t) + g：t 出栈，
      再对新的栈顶重新执行 turn(v)

cyclecode-discard = 否则若 t 支配 v：丢弃 v
cyclecode-discard-details =
    若 w(t) > w(v) + g：结束，不入栈

cyclecode-push = 否则：v 入栈
cyclecode-push-details =
    杆尖刚好碰到屋顶，不算在屋顶之下。
    所以相等时，两根杆都保留。
