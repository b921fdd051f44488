### 由模型翻译，未经母语者审校。
### “编辑”标签页。

edit-how = 点击一个结点、一条边或两个结点，然后可以修改、添加或删除。选中的边上有一个调节长度的手柄。
edit-vertex = 结点
edit-second-vertex = 第二个结点
edit-undo = 撤销

## 针对所选结点的输入框和按钮。

edit-new-vertex = 新结点
edit-edge-length = 边长
edit-shortcut-length = 捷径长度
edit-add-leaf = 添加为叶子
edit-remove-vertex = 删除结点
edit-add-edge = 添加边
edit-set-edge = 设置边长
edit-remove-edge = 删除边
edit-set-shortcut = 设置捷径
# 供读屏软件使用：边 $edge 上的手柄。
edit-handle = { $edge } 的长度
# $cause 是完整的句子。
edit-refused = 没有做任何修改。{ $cause }

## 两张表及其列标题。

edit-edges = 边。修改立即生效，写入新名字就会新建结点。
# $forbidden 是要输入的词，各语言相同。
edit-shortcuts = 单独指定长度的捷径；禁止修建则写“{ $forbidden }”。
edit-from = 起点
edit-to = 终点
edit-length = 长度
# $cause 是完整的句子。
edit-not-applied = 你输入的内容还没有写入图中。{ $cause }
