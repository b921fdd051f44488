### 由模型翻译，未经母语者审校。
### 地址有误时显示在页面上方。字段名不翻译。

# $name 是字段，$known 是可取的值，$given 是实际的值。
address-one-of = 地址中的“{ $name }”必须是 { $known } 之一，不能是 { $given }。
# $name 是字段，$given 是实际的值。
address-number = 地址中的“{ $name }”必须是整数，不能是 { $given }。
# $name 是字段。
address-two-numbers = 地址中的“{ $name }”必须是两个数，例如 3-7。
address-pair = 地址中的“pair”必须是一个数，或两个不同的数，例如 0-1。
# $vertices 是图的结点数。
address-no-vertex = 地址中“pair”的数必须小于 { $vertices }。
# $example 是一个正确的值。
address-survey = 地址中的“survey”不是本页面能运行的统计。正确的写法如 { $example }。
# $example 是一个正确的值。
address-gallery = 地址中的“gallery”不是有效的生成器。正确的写法如 { $example }。
address-change = 地址中的 'change' 没有描述新的长度。例如 { $example }。
address-no-such-length = 地址中的 'change' 指向 { $change }，但这个图没有这条长度。
address-no-figure = 本课程没有带图的页面 '{ $id }'。
address-gone = 先前打开的图太大，无法存入地址，页面也不再保留它。请重新上传或粘贴。
