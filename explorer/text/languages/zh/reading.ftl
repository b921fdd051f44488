### 由模型翻译，未经母语者审校。
### 文件的读取方式。读取器自己的信息是英文的。

## 选项及其取值。

reading-options = 读取选项
reading-sheet = 工作表
reading-weight = 边长
reading-unweighted = 按边数计
reading-format = 格式
reading-header = 表头行
reading-ends = 端点所在的列
reading-lines = 行范围
reading-root = 根的标记
reading-separator = 分隔符
reading-tidy = 去掉项目符号和箭头
reading-case = 大小写
reading-comments = 以 # 开头的行是注释
reading-decimal = 小数点符号
reading-encoding = 编码
reading-yes = 是
reading-no = 否
reading-keep = Bonn 和 BONN 是两个顶点
reading-ignore = Bonn 和 BONN 是同一个顶点
reading-point = 句点
reading-comma = 逗号
# 取值列表的第一项。
reading-detect = 自动检测
# 输入框为空时显示。$example 是输入示例。
reading-detect-or = 自动检测，或输入 { $example }
# 在读取器的信息中，用标签 $label 指称选项。
reading-control = “{ $label }”
# 同上，并给出应选的值 $value。
reading-control-set = “{ $label }：{ $value }”
reading-where = 这些选项在侧栏的“读取选项”中。

## 表格的开头几行和最后几行。

reading-show-table = 显示表格
reading-hide-table = 隐藏表格
# 供读屏软件使用。
reading-table = 表格的读取方式
# 按作用 $role 给出的列标题。
reading-role = { $role ->
        [line] 行号
        [end] 端点
        [length] 长度
        [unread] 未读取
       *[other] { $role }
    }
reading-length = 长度
reading-no-lengths = 无：按边数计
reading-none-found = 未找到

## 文件被拒绝或另有读法时的出路。

reading-largest-piece = 使用最大的连通块
reading-spanning-tree = 使用最小生成树
# 供读屏软件使用。$number 是读法的序号。
reading-picture = 第 { $number } 种读法得到的图
# 按钮。$ways 是下一条目组成的列表。
reading-read = 这样读取：{ $ways }
# 把选项 $option 设为 $value。$is_no 表示取值为“否”。
reading-way = { $option ->
       *[format] 按 { $value } 解析
        [sheet] 使用工作表 { $value }
        [weight] 长度取自 { $value } 列
        [unweighted] 不带长度
        [decimal] 小数点用{ $value }
        [ends] 端点取自 { $value }
        [lines] 只读第 { $value } 行
        [separator] 按 { $value } 分隔
        [header] { $is_no ->
            [yes] 没有表头
           *[no] 带有表头
        }
        [root] { $is_no ->
            [yes] 没有根
           *[no] 以 { $value } 为根的标记
        }
        [case] { $is_no ->
            [yes] 不区分大小写
           *[no] 区分大小写
        }
        [comments] { $is_no ->
            [yes] 将这些行视为数据
           *[no] 将这些行视为注释
        }
        [tidy] { $is_no ->
            [yes] 保持原样
           *[no] 先做清理
        }
    }
