<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
 <context>
  <name>Tollscape</name>
  <message>
   <location filename="../../cli.py" />
   <source>Error: {line}</source>
   <translation>エラー: {line}</translation>
  </message>
  <message>
   <location filename="../../cli.py" />
   <source>Stopped. Earlier results are unchanged.</source>
   <translation>中止しました。以前の結果はそのままです。</translation>
  </message>
  <message>
   <location filename="../../cli.py" />
   <source>Road toll analysis.</source>
   <translation>道路料金の分析。</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>write a report as HTML, and its tables as xlsx</source>
   <translation>レポートを HTML で、その表を xlsx で出力する</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>the study's JSON file, or the folder of an earlier run</source>
   <translation>スタディの JSON ファイル、または計算済みの結果フォルダ</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>compare the baseline with counts and a ramp survey</source>
   <translation>基準ケースを観測交通量・ランプ間調査と比較する</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>a model type, or another study file, to set beside it; may be repeated</source>
   <translation>並べて比較するモデルの種類、または別のスタディファイル（複数指定可）</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>fit parameters, and write the fitted study</source>
   <translation>パラメータを推定し、推定後のスタディを出力する</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>slots, diversion, route_theta, value_of_time or trips; may be repeated. Without it, all but trips that the observations allow</source>
   <translation>slots、diversion、route_theta、value_of_time、trips のいずれか（複数指定可）。省略すると、trips 以外で観測データから推定できるものすべて</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>find the OD pairs and flows that pass a link</source>
   <translation>リンクを通る OD ペアと交通量を求める</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>a link, in both directions</source>
   <translation>リンク（両方向）</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>a link, in one direction. Both options may be repeated</source>
   <translation>リンク（片方向）。どちらのオプションも複数指定可</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Wrote {listed}</source>
   <translation>{listed} を出力しました</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Charts and maps are in {value}</source>
   <translation>グラフと地図は {value} にあります</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Fitted</source>
   <translation>推定用</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Held out</source>
   <translation>検証用</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Before</source>
   <translation>推定前</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>After</source>
   <translation>推定後</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>The fitted study is {path}</source>
   <translation>推定後のスタディは {path} です</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>The flows and OD pairs are in {out}</source>
   <translation>交通量と OD ペアは {out} にあります</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Model</source>
   <translation>モデル</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Sites</source>
   <translation>地点</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>OD table</source>
   <translation>OD 表</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Ramp pairs</source>
   <translation>ランプペア</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Counted</source>
   <translation>観測値</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Modelled</source>
   <translation>推計値</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Mean {unit}, survey</source>
   <translation>平均距離（{unit}、調査）</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Mean {unit}, model</source>
   <translation>平均距離（{unit}、推計）</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Parameter</source>
   <translation>パラメータ</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Class</source>
   <translation>車種</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Slot</source>
   <translation>時間帯</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Standard error</source>
   <translation>標準誤差</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Scenario</source>
   <translation>シナリオ</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Vehicles</source>
   <translation>台数</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>report on a study's inputs, solving nothing</source>
   <translation>計算はせず、スタディの入力を点検する</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>Exit status: 0 the study can run, 2 it cannot.</source>
   <translation>終了コード: 0 計算できる、2 計算できない。</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>the study's JSON file</source>
   <translation>スタディの JSON ファイル</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>folder for a table and a layer of all findings</source>
   <translation>すべての指摘の表とレイヤの出力先フォルダ</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>Error</source>
   <translation>エラー</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>Warning</source>
   <translation>警告</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>Note</source>
   <translation>注記</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>and {value:,} more; --out lists them all</source>
   <translation>ほか {value:,} 件。--out ですべて出力できます</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>The study cannot run.</source>
   <translation>このスタディは計算できません。</translation>
  </message>
  <message>
   <location filename="../../commands/check.py" />
   <source>The study can run.</source>
   <translation>このスタディは計算できます。</translation>
  </message>
  <message>
   <location filename="../../commands/console.py" />
   <source>Exit status: 0 done, 2 bad input or nothing written, 3 written but not converged.</source>
   <translation>終了コード: 0 完了、2 入力の誤りまたは出力なし、3 出力したが未収束。</translation>
  </message>
  <message>
   <location filename="../../commands/console.py" />
   <source>folder to write</source>
   <translation>出力先フォルダ</translation>
  </message>
  <message>
   <location filename="../../commands/console.py" />
   <source>the tables to write, such as links,summary; or all, or none</source>
   <translation>書き出す表（例: links,summary）。all または none も指定できます</translation>
  </message>
  <message>
   <location filename="../../commands/console.py" />
   <source>the formats to write them in, out of {formats}</source>
   <translation>表を書き出す形式（{formats} から選択）</translation>
  </message>
  <message>
   <location filename="../../commands/console.py" />
   <source>Warning: {warning}</source>
   <translation>警告: {warning}</translation>
  </message>
  <message>
   <location filename="../../commands/console.py" />
   <source>gap {gap:.1e}</source>
   <translation>ギャップ {gap:.1e}</translation>
  </message>
  <message>
   <location filename="../../commands/demand.py" />
   <source>make, grow or map the OD table, and write the study that uses it</source>
   <translation>OD表を作成・将来推計・地図化し、それを使うスタディを書き出す</translation>
  </message>
  <message>
   <location filename="../../commands/demand.py" />
   <source>households and jobs, trip ends, or growth by zone; by default the zone layer's</source>
   <translation>ゾーン別の世帯数と従業者数、発生集中量、または伸び率。既定はゾーンレイヤの列</translation>
  </message>
  <message>
   <location filename="../../commands/demand.py" />
   <source>the mean trip time to reproduce</source>
   <translation>再現する平均トリップ時間</translation>
  </message>
  <message>
   <location filename="../../commands/demand.py" />
   <source>by default, what the zone data allow</source>
   <translation>既定はゾーンデータで可能な方法</translation>
  </message>
  <message>
   <location filename="../../commands/demand.py" />
   <source>make no trips: write the desire lines and trip ends of the table as it is</source>
   <translation>トリップは作らず、現在のOD表の希望線と発生集中量を書き出す</translation>
  </message>
  <message>
   <location filename="../../commands/demand.py" />
   <source>The study that uses them is {path}</source>
   <translation>これを使うスタディは {path} です</translation>
  </message>
  <message>
   <location filename="../../commands/demand.py" />
   <source>Desire lines and trip ends are in {path}</source>
   <translation>希望線と発生集中量は {path} にあります</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>copy a bundled study, to run or to change</source>
   <translation>同梱のスタディをコピーする</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>folder for the study</source>
   <translation>スタディの出力先フォルダ</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>make a study of an OpenStreetMap, TNTP or GMNS network</source>
   <translation>OpenStreetMap、TNTP、GMNS のネットワークからスタディを作成します</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>a .osm or .osm.pbf file, a TNTP _net file, or a GMNS folder</source>
   <translation>.osm または .osm.pbf ファイル、TNTP の _net ファイル、または GMNS フォルダ</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>OpenStreetMap: such as tertiary or residential</source>
   <translation>OpenStreetMap: tertiary や residential など</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>OpenStreetMap: polygons, in place of a grid</source>
   <translation>OpenStreetMap: メッシュの代わりに使うポリゴン</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>OpenStreetMap: the size of the grid's squares</source>
   <translation>OpenStreetMap: メッシュの一辺の長さ</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>OpenStreetMap: a table of speeds, lanes and capacities by class of road</source>
   <translation>OpenStreetMap: 道路の等級別の速度・車線数・容量の表</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>in place of what the files say</source>
   <translation>ファイルの記載に代えて使う単位</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>TNTP: minutes for each unit of length</source>
   <translation>TNTP: 長さ 1 単位あたりの分</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>TNTP: minutes for each unit of toll</source>
   <translation>TNTP: 料金 1 単位あたりの分</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>write a study's network and trips as GMNS or TNTP</source>
   <translation>スタディのネットワークとトリップを GMNS または TNTP で書き出します</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>Wrote {value}. Next: tollscape run</source>
   <translation>{value} を出力しました。次は tollscape run です</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>Wrote {path}. Next: tollscape check</source>
   <translation>{path} を出力しました。次は tollscape check です</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>search for the best tariff</source>
   <translation>最良の料金を探索する</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>Run the same command again to resume a search that was stopped.</source>
   <translation>中止した探索は、同じコマンドをもう一度実行すると再開します。</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>Exit status: 0 done, 2 bad input, 3 no feasible tariff, or not converged.</source>
   <translation>終了コード: 0 完了、2 入力の誤り、3 制約を満たす料金がない、または未収束。</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>Stopped. The best so far:</source>
   <translation>中止しました。現時点の最良の料金:</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>It is in {path}. Run the same command again to resume.</source>
   <translation>{path} に保存してあります。同じコマンドをもう一度実行すると再開します。</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>The best tariff found:</source>
   <translation>見つかった最良の料金:</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>The closest tariff found:</source>
   <translation>制約に最も近い料金:</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>Results are in {out}</source>
   <translation>結果は {out} にあります</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>No link is tolled.</source>
   <translation>課金するリンクはありません。</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>solve every scenario of a study</source>
   <translation>スタディのすべてのシナリオを計算する</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>also write time, distance and toll skims</source>
   <translation>ゾーン間の時間・距離・料金も出力する</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>solve on the Dask cluster there, such as tcp://host:8786</source>
   <translation>このアドレスの Dask クラスタで計算する（例: tcp://host:8786）</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Gap</source>
   <translation>ギャップ</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>NOT CONVERGED</source>
   <translation>未収束</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Baseline</source>
   <translation>基準ケース</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Trips: {trips_assigned:,.0f} assigned, {trips_intrazonal:,.0f} intrazonal, {trips_unassigned:,.0f} unassigned.</source>
   <translation>トリップ: 配分 {trips_assigned:,.0f}、内々 {trips_intrazonal:,.0f}、未配分 {trips_unassigned:,.0f}。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/comparison.py" />
   <source>Scenario "{name}" has other trips than "{baseline}", so no benefit is measured between them. Compare it with a scenario that has the same demand.</source>
   <translation>シナリオ「{name}」は「{baseline}」とトリップが異なるため、便益は算定しません。需要が同じシナリオと比較してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/comparison.py" />
   <source>{trips:,.1f} trips ({pairs}) have a route in only one of "{name}" and "{baseline}". Their cost is unknown, so the benefit is withheld. Give them a route in both, however slow.</source>
   <translation>{trips:,.1f} トリップ（{pairs}）は、「{name}」と「{baseline}」の一方にしか経路がありません。費用が不明なため、便益は示しません。遠回りでもよいので、両方に経路を与えてください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/comparison.py" />
   <source>Scenario "{name}" has other roads than its baseline, so its routes were found anew. Part of the travellers' net gain may come from that alone. Rely on its time benefit instead.</source>
   <translation>シナリオ「{name}」は基準シナリオと道路が異なるため、経路を探索し直しています。利用者の純便益の一部は、そのことだけで生じている可能性があります。代わりに時間便益を用いてください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/counts.py" />
   <source>table of counts</source>
   <translation>観測交通量の表</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/counts.py" />
   <source>an earlier row counts the same road, and each is compared with the road's whole flow. If they are its two directions, give their bearing, or from_node and to_node.</source>
   <translation>前の行と同じ道路の観測値で、どちらもその道路の全交通量と比較されます。上り・下りの別であれば、方位か from_node と to_node を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/counts.py" />
   <source>the network has no such link in that direction. Check the ids.</source>
   <translation>その方向のリンクはネットワークにありません。ID を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/counts.py" />
   <source>no road of the network, in the direction counted, lies within {metres:g} m. Check the position and the CRS, or raise snap_m.</source>
   <translation>観測方向の道路が {metres:g} m 以内にありません。位置と CRS を確認するか、snap_m を大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/counts.py" />
   <source>several roads have this link id. Add from_node and to_node to say which is meant.</source>
   <translation>このリンク ID の道路が複数あります。from_node と to_node を加えて特定してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/counts.py" />
   <source>the direction in "{heading}" is not read. Write AB or BA beside a link_id alone, or give a bearing, or from_node and to_node in the direction counted.</source>
   <translation>「{heading}」の方向は読み取られません。link_id だけの表では AB または BA と書くか、方位 (bearing)、または観測した向きの from_node と to_node を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/counts.py" />
   <source>the bearing is not known. Give degrees from north, or a point such as N or SW.</source>
   <translation>方位を読み取れません。北からの角度か、N や SW などの方位を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>The method "mlit" assumes fixed trips: it counts an induced trip as a loss, and one that is priced off as a gain. With elastic demand, use the method "surplus".</source>
   <translation>方法 "mlit" は固定需要を前提とし、誘発トリップを損失、取りやめたトリップを便益と数えます。需要変動があるときは方法 "surplus" を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>The benefit of a model year is withheld, so the investment has no net present value and no benefit-cost ratio.</source>
   <translation>便益を算出できない推計年次があるため、純現在価値と費用便益比はありません。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>The investment has no "capital" and no "yearly_cost". Give what it costs.</source>
   <translation>投資評価に "capital" も "yearly_cost" もありません。費用を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>The capital of {years} comes before the base year, {base_year}. It counts in full, with interest at the discount rate. If it is already spent, leave it out.</source>
   <translation>{years} の事業費は基準年（{base_year}年）より前です。割引率で割り増して全額を計上します。支出済みなら除いてください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>The project is open from {opens} to {last}, far from the model years ({years}). The traffic of the nearest is used throughout, with no growth. Check the years.</source>
   <translation>供用期間は {opens} 年から {last} 年までで、推計年次（{years}）から大きく離れています。最も近い年次の交通量を、伸びなしで全期間に用います。年を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>"periods_a_year" stands for {hours:,.0f} hours of such traffic, and a year has 8,760. It counts whole periods, not hours: check it.</source>
   <translation>"periods_a_year" はこの交通量の {hours:,.0f} 時間分に当たりますが、1年は8,760時間です。時間数ではなく対象時間全体の倍数です。確かめてください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>The method "mlit" values time on the road, but not the cost of arriving early or late, which this model's travellers trade against it. To count both, use "surplus".</source>
   <translation>手法 "mlit" は走行時間を評価しますが、このモデルの利用者が走行時間と比べて選ぶ早着・遅着の費用は評価しません。両方を計上するには "surplus" を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>The investment is repaid in {year}, but is in debt again in {later}.</source>
   <translation>{year}年に償還しますが、{later}年に再び赤字になります。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/investment/project.py" />
   <source>Tolls alone do not repay the investment by {year}: it takes the negative capital, such as a residual value, as well.</source>
   <translation>料金収入だけでは {year} 年までに償還できません。残存価値などの負の事業費を含めて償還となります。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/skims.py" />
   <source>Finding the skims</source>
   <translation>ゾーン間の時間・距離・料金を計算中</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/validation.py" />
   <source>{table} adds up to {observed:,.0f} vehicles, and "{model}" gives {modelled:,.0f}. Check its period, directions and scale: a row with no slot is of all the slots.</source>
   <translation>{table} の合計は {observed:,.0f} 台ですが、「{model}」では {modelled:,.0f} 台です。対象時間、方向、倍率を確認してください。時間帯のない行は全時間帯の合計として扱います。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/validation.py" />
   <source>ramp survey</source>
   <translation>ランプ間調査</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/validation.py" />
   <source>other rows name a class or slot that is blank here. Fill it in, or remove the row.</source>
   <translation>ほかの行には車種か時間帯がありますが、この行は空欄です。入力するか、行を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/validation.py" />
   <source>{table} has no rows for {count} of the network's entries, so the model's trips from those are left out of the comparison. Add a row of 0 trips to include an entry.</source>
   <translation>{table} にはネットワークの入口のうち {count} か所の行がないため、そこからの推計トリップは比較から除きます。含めるにはトリップ数 0 の行を加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/appraisal/zones.py" />
   <source>zone table</source>
   <translation>ゾーン表</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>{name} ({role}), rows: {rows:,}</source>
   <translation>{name}（{role}）、行数: {rows:,}</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>chosen in the study</source>
   <translation>スタディで指定</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>by its name</source>
   <translation>名前が一致</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>a usual name for it</source>
   <translation>よく使われる名前</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>by its values</source>
   <translation>値から判断</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>Units: {listed}</source>
   <translation>単位: {listed}</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>Columns not read: {listed}</source>
   <translation>読み取らなかった列: {listed}</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>Rows skipped: {listed}</source>
   <translation>読み飛ばした行: {listed}</translation>
  </message>
  <message>
   <location filename="../../core/base/account.py" />
   <source>Totals: {listed}</source>
   <translation>合計: {listed}</translation>
  </message>
  <message>
   <location filename="../../core/base/encoding.py" />
   <source>{name} was read as Shift-JIS.</source>
   <translation>{name} は Shift-JIS として読み込みました。</translation>
  </message>
  <message>
   <location filename="../../core/base/encoding.py" />
   <source>{name}: the encoding "{encoding}" is not known. Use one such as utf-8 or cp932.</source>
   <translation>{name}: 文字コード「{encoding}」は使えません。utf-8 や cp932 などを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/base/encoding.py" />
   <source>{name}, line {line}: the text is not {value}. Save the file as UTF-8, or set its "encoding" (cp932 for Shift-JIS, cp1252 for Western European).</source>
   <translation>{name}、{line} 行目: 文字コードが {value} ではありません。UTF-8 で保存するか、"encoding" を指定してください（Shift-JIS は cp932、西欧言語は cp1252）。</translation>
  </message>
  <message>
   <location filename="../../core/base/engine.py" />
   <source>{variable} is "{wanted}". Set it to numpy or numba, or unset it.</source>
   <translation>{variable} が「{wanted}」になっています。numpy か numba にするか、設定を外してください。</translation>
  </message>
  <message>
   <location filename="../../core/base/engine.py" />
   <source>{variable} asks for numba, which fails to load: {error}</source>
   <translation>{variable} は numba を指定していますが、読み込めません: {error}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>{shown} and {value:,} more</source>
   <translation>{shown} ほか {value:,} 件</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>{origin} to {destination}</source>
   <translation>{origin}→{destination}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>line {label}</source>
   <translation>{label} 行目</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>lines {label}</source>
   <translation>{label} 行目</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>row {label}</source>
   <translation>行 {label}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>rows {label}</source>
   <translation>行 {label}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>cell {label}</source>
   <translation>セル {label}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>cells {label}</source>
   <translation>セル {label}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>feature {label}</source>
   <translation>地物 {label}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>features {label}</source>
   <translation>地物 {label}</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>Did you mean "{names}"?</source>
   <translation>「{names}」のことですか？</translation>
  </message>
  <message>
   <location filename="../../core/base/errors.py" />
   <source>Use one of: {listed}.</source>
   <translation>次のいずれかを使ってください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>Tollscape needs Python packages that are missing: {names}.</source>
   <translation>Tollscape に必要な Python パッケージがありません: {names}。</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>The Python package {name} fails to load ({error}). If pip put packages over those of QGIS or of the system, uninstall them. Otherwise install {name} again.</source>
   <translation>Python パッケージ {name} を読み込めません（{error}）。QGIS やシステムのパッケージの上に pip で入れたものがあれば、アンインストールしてください。なければ {name} を再インストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>Tollscape needs {name} {oldest} or newer, and this is {version}.</source>
   <translation>Tollscape には {name} {oldest} 以降が必要ですが、現在は {version} です。</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>Run this in a terminal: {command}</source>
   <translation>ターミナルで次を実行してください: {command}</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>Close QGIS, start OSGeo4W Setup, choose Advanced Install and select {packages}. Or install the newest QGIS with its standalone installer.</source>
   <translation>QGIS を終了して OSGeo4W Setup を起動し、アドバンスインストールで {packages} を選んでください。または、最新の QGIS をスタンドアロン版インストーラでインストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>Install the newest QGIS from qgis.org: some macOS builds lack packages.</source>
   <translation>qgis.org から最新の QGIS をインストールしてください。macOS 版にはパッケージが欠けているものがあります。</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>Upgrade the operating system, or install QGIS from conda-forge.</source>
   <translation>OS をアップグレードするか、conda-forge から QGIS をインストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/base/libraries.py" />
   <source>Use the system's package manager.</source>
   <translation>システムのパッケージマネージャでインストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/base/limits.py" />
   <source>links</source>
   <translation>リンク数</translation>
  </message>
  <message>
   <location filename="../../core/base/limits.py" />
   <source>zones</source>
   <translation>ゾーン数</translation>
  </message>
  <message>
   <location filename="../../core/base/limits.py" />
   <source>classes × slots</source>
   <translation>車種数 × 時間帯数</translation>
  </message>
  <message>
   <location filename="../../core/base/limits.py" />
   <source>scenarios</source>
   <translation>シナリオ数</translation>
  </message>
  <message>
   <location filename="../../core/base/limits.py" />
   <source>bytes</source>
   <translation>バイト数</translation>
  </message>
  <message>
   <location filename="../../core/base/limits.py" />
   <source>{holder} has {count:,} {things}; the limit is {most:,}. Cut it down to the study area, or group its items.</source>
   <translation>{holder} の{things}は {count:,} で、上限は {most:,} です。対象地域に絞るか、集約してください。</translation>
  </message>
  <message>
   <location filename="../../core/base/limits.py" />
   <source>{what} needs about {needed:,.1f} GB of memory, and {free:,.1f} GB is free. Close other programs, or use fewer zones, links, classes, slots or scenarios.</source>
   <translation>{what}には約 {needed:,.1f} GB のメモリが必要ですが、空きは {free:,.1f} GB です。ほかのプログラムを閉じるか、ゾーン、リンク、車種、時間帯、シナリオを減らしてください。</translation>
  </message>
  <message>
   <location filename="../../core/base/progress.py" />
   <source>{variable} is "{value}". Set it to a number of threads, or unset it.</source>
   <translation>{variable} が「{value}」になっています。スレッド数を指定するか、設定を外してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/gravity.py" />
   <source>No gravity model on these zones has a mean trip of {target:g} minutes. At free flow it can be from {least:.1f} to {most:.1f}. Change "mean_trip_min".</source>
   <translation>これらのゾーンでは、平均トリップ時間が {target:g} 分になる重力モデルはありません。自由流では {least:.1f}〜{most:.1f} 分です。"mean_trip_min" を変更してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/sketch.py" />
   <source>to measure lengths</source>
   <translation>長さを測るために</translation>
  </message>
  <message>
   <location filename="../../core/demand/slot_choice.py" />
   <source>The OD table gives trips by slot, but they were added up and choose their slot anew. Set slot_theta to 0 to keep them in their slots.</source>
   <translation>OD 表は時間帯別ですが、合計したうえで時間帯を選び直しています。元の時間帯に固定するには slot_theta を 0 にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/slot_choice.py" />
   <source>slot_theta is 0 and the slots have no shares, so trips are split by the slots' hours. Give each slot its share.</source>
   <translation>slot_theta が 0 で時間帯の割合もないため、トリップは時間帯の長さに比例して分けられます。各時間帯に割合を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/slot_choice.py" />
   <source>slot_theta is 0 and the slots have no shares, so trips are split equally between them. Give each slot its share.</source>
   <translation>slot_theta が 0 で時間帯の構成比もないため、トリップを均等に分けます。各時間帯に構成比を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>Zones attach by node id, but {name} has no node ids. Choose its from_node and to_node fields, or give a zone layer without a node field.</source>
   <translation>ゾーンはノード ID で接続しますが、{name} にノード ID がありません。from_node と to_node のフィールドを選ぶか、ノードのフィールドのないゾーンレイヤを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>The OD table</source>
   <translation>OD 表</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>{total:,.0f} trips run between zones that attach to the same node ({listed}) and count as intrazonal. Add roads or connectors to tell those zones apart.</source>
   <translation>{total:,.0f} トリップは同じノードに接続するゾーン（{listed}）の間のもので、内々トリップとして扱います。道路か接続リンクを加えてゾーンを分けてください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>These are sketch trips, made from the streets and from no data on people. The results show a method, not a forecast.</source>
   <translation>これは人口などのデータを使わず道路から作った概略トリップです。結果は手法を示すもので、予測ではありません。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>the study has no zone {zones}. Correct it, or remove the row.</source>
   <translation>ゾーン {zones} はスタディにありません。修正するか、行を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>Zones {listed} lie on through roads, which routes may not pass there. Unless that is meant, let routes pass through zones ("through").</source>
   <translation>ゾーン {listed} は通過道路の上にあり、経路はそこを通れません。意図したものでなければ、ゾーンの通過を許可してください（"through"）。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>Zones {listed} lie on through roads, and no link is marked as a connector. If they are centroids, give their links the road type connector. Only if they are real junctions, let routes pass through zones ("through").</source>
   <translation>ゾーン {listed} は通過道路の上にあり、接続リンクに指定されたリンクがありません。セントロイドであれば、そのリンクの道路種別を接続リンク（connector）にしてください。実在の交差点である場合に限り、ゾーンの通過を許可してください（"through"）。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>{name} has no surface road with a geometry for the zones to attach to. Check the road types, or give the zones a node field.</source>
   <translation>{name} には、ゾーンを接続できるジオメトリ付きの一般道路がありません。道路種別を確認するか、ゾーンにノードのフィールドを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>{name} has no coordinate system, so that of the roads was assumed.</source>
   <translation>{name} に座標系がないため、道路と同じとみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>to find each zone's nearest node</source>
   <translation>各ゾーンの最寄りノードを探すために</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>{name} lies {value:,.0f} km from {network}. One of them has the wrong coordinate system: set its CRS.</source>
   <translation>{name} は {network} から {value:,.0f} km 離れています。どちらかの座標系が誤っています。CRS を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/demand/trips.py" />
   <source>the nearest road node is over {far_km:g} km away (up to {value:,.0f} km). Check the zone's position and the layer's CRS.</source>
   <translation>最寄りの道路ノードまで {far_km:g} km 以上あります（最大 {value:,.0f} km）。ゾーンの位置とレイヤの CRS を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Writing the fitted study</source>
   <translation>推定後のスタディを出力中</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>The other parameters were fitted to all the counts, those held out included.</source>
   <translation>その他のパラメータは、検証用を含むすべての観測交通量から推定しました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Calibrating: equilibrium {count}</source>
   <translation>推定中: 均衡計算 {count} 回目</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>"{name}" was not fitted. {reason}</source>
   <translation>「{name}」は推定しませんでした。{reason}</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>The calibration did not settle: the study holds the best values that were found. Ask for a smaller gap, fit fewer parameters, or check the observations.</source>
   <translation>推定が収束しませんでした。スタディには見つかった最良の値が入っています。ギャップを小さくする、推定するパラメータを減らす、または観測値を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>{count} of the {all} equilibria did not converge. Allow more iterations.</source>
   <translation>{all} 回の均衡計算のうち {count} 回が収束しませんでした。反復回数の上限を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Give "counts" among the observations.</source>
   <translation>観測値に "counts" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Trips choose no slot. Give two or more, and a slot_theta above 0.</source>
   <translation>時間帯選択がありません。時間帯を 2 つ以上にし、slot_theta を 0 より大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Give "slot_trips" among the observations, or OD tables with a column for each slot.</source>
   <translation>観測値に "slot_trips" を指定するか、時間帯ごとの列がある OD 表を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Only the diversion and incremental models have the curve.</source>
   <translation>転換率式があるのは diversion と incremental のモデルだけです。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Give "diversion" among the observations.</source>
   <translation>観測値に "diversion" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>Only the logit model has it.</source>
   <translation>これがあるのはロジットモデルだけです。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>The system optimum ignores tolls.</source>
   <translation>システム最適は料金を考慮しません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>"{name}" cannot be fitted. {suggestion}</source>
   <translation>「{name}」は推定できません。{suggestion}</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>"{name}" cannot be fitted. {reason}</source>
   <translation>「{name}」は推定できません。{reason}</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>The observations say little or nothing of {parameters}: see the standard errors. Add some from where routes compete, or keep the earlier values.</source>
   <translation>観測値からは {parameters} がほとんど決まりません。標準誤差を見てください。経路が競合する場所の観測値を加えるか、元の値を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>The table of slot constants of class "{name}" is replaced as a whole.</source>
   <translation>車種「{name}」の時間帯定数の表は全体が置き換わります。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>{pairs:,} OD pairs, with {share:.1%} of the trips, have constants of their own. No slot's share differs from the observed one by more than {error:.1e}. Other pairs take their class's constants.</source>
   <translation>{pairs:,} の OD ペア（トリップの {share:.1%}）が固有の定数を持ちます。時間帯の分担率と観測値の差は最大 {error:.1e} です。ほかのペアは車種の定数を使います。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/calibration.py" />
   <source>In {count:,} cases a pair had no trips in a slot, and no toll will move any there. If the table is from a sample, set smoothing_trips.</source>
   <translation>ある時間帯のトリップが 0 のペアが {count:,} 件あり、料金を変えてもそこへは移りません。標本調査の表であれば smoothing_trips を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/parameters.py" />
   <source>diversion survey</source>
   <translation>転換率調査</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/parameters.py" />
   <source>the study has no trips between these zones, or they have no choice between a toll-free route and an expressway.</source>
   <translation>このゾーン間のトリップがスタディにないか、無料の経路と高速道路の選択の余地がありません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/parameters.py" />
   <source>{table} has {count} observations that can be used, too few to fit {parameters} parameters. Add more.</source>
   <translation>{table} の使える観測値は {count} 件で、{parameters} 個のパラメータの推定には足りません。追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/slot_constants.py" />
   <source>table of trips by slot</source>
   <translation>時間帯別トリップの表</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/slot_constants.py" />
   <source>{table} gives no trips for the slot {slots}. Give it a slot column, or a column named after each slot.</source>
   <translation>{table} には時間帯 {slots} のトリップがありません。slot 列か、時間帯ごとの列を加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/slot_constants.py" />
   <source>the slot is blank. Fill it in.</source>
   <translation>時間帯が空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/slot_constants.py" />
   <source>the trips are intrazonal, or the study has none between these zones.</source>
   <translation>内々トリップであるか、このゾーン間のトリップがスタディにありません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/calibration/slot_constants.py" />
   <source>No OD pair that has a route was observed by slot. Check the zones.</source>
   <translation>経路のある OD ペアに時間帯別の観測値がありません。ゾーンを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/area.py" />
   <source>Reading the data</source>
   <translation>データを読み込み中</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/area.py" />
   <source>Trips need two or more zones. Give a zone layer, or zone data by node id.</source>
   <translation>トリップには 2 つ以上のゾーンが必要です。ゾーンレイヤか、ノードID別のゾーンデータを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/area.py" />
   <source>The study</source>
   <translation>スタディ</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/area.py" />
   <source>{name} has no node ids, so trips need a zone layer. Give one.</source>
   <translation>{name} にノードIDがないため、ゾーンレイヤが必要です。指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/area.py" />
   <source>Finding the costs between zones</source>
   <translation>ゾーン間の費用を計算中</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/externals.py" />
   <source>External zones ({listed}) send {inbound:,.0f} trips in and take {outbound:,.0f} out.</source>
   <translation>域外ゾーン（{listed}）からの流入は {inbound:,.0f} トリップ、流出は {outbound:,.0f} トリップです。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/externals.py" />
   <source>The counts on {count:,} links at the edge went into the table, so they are no test of it.</source>
   <translation>境界部の {count:,} リンクの観測交通量はOD表の作成に使ったため、検証にはなりません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/externals.py" />
   <source>External zones {listed} have no count, so their traffic is a guess: {share:.0%} of their roads' capacity. Give them a "count" in the zone data.</source>
   <translation>域外ゾーン {listed} には観測交通量がないため、道路容量の {share:.0%} と仮定しました。ゾーンデータに "count" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fit_tables.py" />
   <source>The assigned trips went from {before:,.0f} to {after:,.0f}, and their mean length from {old:.2f} to {new:.2f} {unit}.</source>
   <translation>配分トリップ数は {before:,.0f} から {after:,.0f} に、平均トリップ長は {old:.2f} から {new:.2f} {unit} になりました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fit_tables.py" />
   <source>The fit multiplied the trips by {factor:.2g}. Check that the counts and the OD table cover the same hours: a day's counts do not fit an hour's trips.</source>
   <translation>補正によりトリップ数が {factor:.2g} 倍になりました。観測交通量と OD 表の対象時間が同じか確かめてください。日交通量は 1 時間のトリップには合いません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fit_tables.py" />
   <source>The zones' trip ends changed by {least:+.0f}% to {most:+.0f}%, half of them by less than {median:.0f}%.</source>
   <translation>各ゾーンの発生集中量の変化は {least:+.0f}%〜{most:+.0f}% で、半数は {median:.0f}% 未満です。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fit_tables.py" />
   <source>The trip ends of zones {listed} changed by over {limit}%. Check their data and connectors, and the counts near them.</source>
   <translation>ゾーン {listed} の発生集中量が {limit}% を超えて変化しました。データ、コネクタ、付近の観測交通量を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fit_tables.py" />
   <source>The fit changed the mean trip length by {change:+.0%}, which bears on any toll by distance. If you trust the earlier lengths, raise "prior_weight".</source>
   <translation>補正により平均トリップ長が {change:+.0%} 変化しました。これは対距離料金に影響します。元のトリップ長が信頼できる場合は "prior_weight" を大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fit_tables.py" />
   <source>The sites that were held out fit no better than before, so nothing shows that the table is better. Look for faults in the roads and the counts first.</source>
   <translation>検証用地点の適合度は改善しておらず、OD表が良くなったとは言えません。まず道路と観測交通量の誤りを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fit_tables.py" />
   <source>The test is weak, with so few count sites held out ({count}).</source>
   <translation>検証用の観測地点が少ないため（{count}）、検証の信頼性は高くありません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>The first scenario has OD tables of its own. Give them to the classes to fit them.</source>
   <translation>最初のシナリオに独自のOD表があります。補正するには、それを車種のOD表として指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>Fitting trips needs counts at two or more sites, since some are held out.</source>
   <translation>一部を検証用に残すため、OD表の補正には 2 地点以上の観測交通量が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>Making the tables</source>
   <translation>表を作成中</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>Not every equilibrium converged. Allow more iterations.</source>
   <translation>収束しなかった均衡計算があります。反復回数を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>Each slot's trips were fitted to its counts.</source>
   <translation>時間帯ごとのトリップを、その観測交通量に合わせて補正しました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>Trips choose their slot, so only their totals were fitted. Set slot_theta to 0 to fit each slot to its counts.</source>
   <translation>トリップが時間帯を選択するため、合計のみ補正しました。時間帯ごとに補正するには slot_theta を 0 にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>Each class's trips were fitted to its counts.</source>
   <translation>車種ごとのトリップを、その観測交通量に合わせて補正しました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>Fitting trips: equilibrium {count}</source>
   <translation>OD表を補正中: 均衡計算 {count} 回目</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/fitting.py" />
   <source>The {model} model cannot fit trips. Choose another.</source>
   <translation>{model} モデルではOD表を補正できません。別のモデルを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/generate.py" />
   <source>The gravity model needs zone data: "households" and "jobs", or "origins" and "destinations". Name the columns so, or choose them under "fields". There are: {listed}.</source>
   <translation>重力モデルにはゾーンデータ（"households" と "jobs"、または "origins" と "destinations"）が必要です。列名をそのようにするか、"fields" で選んでください。現在の列: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/generate.py" />
   <source>There is no scenario "{name}". {advice}</source>
   <translation>シナリオ "{name}" はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/generate.py" />
   <source>Growth needs zone data with each zone's future totals. Give some.</source>
   <translation>将来推計には各ゾーンの将来値を持つゾーンデータが必要です。指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/generate.py" />
   <source>Distributing the trips</source>
   <translation>トリップを分布中</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>The decay of {decay:g} a minute is a guess, and gives a mean trip of {mean:.1f} minutes at free flow. Set "mean_trip_min" from a local survey.</source>
   <translation>減衰係数 {decay:g}/分は仮定値で、自由流の平均トリップ時間は {mean:.1f} 分になります。地域の調査から "mean_trip_min" を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>Gravity model: the decay is {decay:.4g} a minute, and the mean trip between zones inside takes {mean:.1f} minutes at free flow.</source>
   <translation>重力モデル: 減衰係数は {decay:.4g}/分、域内ゾーン間の平均トリップ時間は自由流で {mean:.1f} 分です。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>{trips:,.0f} trips pass through from edge to edge. "through_share" sets how many.</source>
   <translation>{trips:,.0f} トリップが域内を通過します。その量は "through_share" で設定します。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>Scaling the trips to the roads</source>
   <translation>トリップ数を道路に合わせて調整中</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>Sketch trips start and end in proportion to the streets of each zone, and there are as many as about fill the busiest roads.</source>
   <translation>概略トリップは各ゾーンの道路延長に比例して発生・集中し、総数は最も混む道路がほぼ満杯になる程度です。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>They were taken as external, with the nearest count on their roads.</source>
   <translation>域外ゾーンとみなし、その道路上の最寄りの観測交通量を使いました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>They get no trips. Add rows, with a count if external.</source>
   <translation>これらにはトリップがありません。行を追加し、域外ゾーンなら観測交通量も記入してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>{name} has no row for zones {listed}.</source>
   <translation>{name} にゾーン {listed} の行がありません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>Zones {listed} get no trips: no route leaves them, or none reaches them.</source>
   <translation>ゾーン {listed} は出る経路か入る経路がないため、トリップがありません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>class_shares: there is no class "{name}". {advice}</source>
   <translation>class_shares: 車種 "{name}" はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>class_shares: give every class a share, and one above 0.</source>
   <translation>class_shares: すべての車種に割合を指定し、少なくとも 1 つは 0 より大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>The classes share the trips as they shared the earlier table.</source>
   <translation>各車種の割合は元のOD表と同じにしました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/gravity_trips.py" />
   <source>The trips are split equally between the classes. Set "class_shares".</source>
   <translation>トリップを各車種に等分しました。"class_shares" を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/growth.py" />
   <source>{name} needs the columns "origins" and "destinations", or "growth".</source>
   <translation>{name} には "origins" と "destinations"、または "growth" の列が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/growth.py" />
   <source>{name} lacks a future total for zones {listed}, so today's stands in for it.</source>
   <translation>{name} にゾーン {listed} の将来値がないため、現況値で代用しました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/growth.py" />
   <source>Zones {listed} have future trips but none today, so there is none to grow. Give them a few trips like a neighbour's, or use the gravity model.</source>
   <translation>ゾーン {listed} は将来トリップがありますが現況トリップがなく、伸ばせません。隣接ゾーンに倣って少量のトリップを与えるか、重力モデルを使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/growth.py" />
   <source>Furness growth: from {before:,.0f} trips to {after:,.0f}.</source>
   <translation>ファーネス法による将来推計: {before:,.0f} トリップから {after:,.0f} トリップへ。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/growth.py" />
   <source>{name}: "{heading}" is in percent. Give factors, such as 1.1 for a tenth more.</source>
   <translation>{name}: "{heading}" はパーセント表記です。1 割増なら 1.1 のように、倍率で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/growth.py" />
   <source>{name}: "{heading}" multiplies a typical zone's trips by {factor:g}. It is read as a factor, such as 1.1 for a tenth more, and not as a rate or a percentage.</source>
   <translation>{name}: "{heading}" により、標準的なゾーンのトリップは {factor:g} 倍になります。この列は増加率やパーセントではなく、倍率（1 割増なら 1.1）として読みます。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>"{column}" is blank, and is taken as 0.</source>
   <translation>"{column}" が空欄のため、0 とみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>{name} has "{field}" alone, which stands for both households and jobs.</source>
   <translation>{name} には "{field}" しかないため、世帯数と従業者数の両方に使いました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>{name} has no households, or no jobs, in the zones that the roads join.</source>
   <translation>{name} には、道路でつながるゾーンの世帯数または従業者数がありません。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>A household is guessed to make {rate:.2g} vehicle trips in the study's {hours:g} hours. Set "trips_per_household" from a local survey.</source>
   <translation>1 世帯がスタディの {hours:g} 時間に {rate:.2g} 台トリップを行うと仮定しました。地域の調査から "trips_per_household" を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>The origins add up to {origins:,.0f} and the destinations to {destinations:,.0f}.</source>
   <translation>発生量の合計は {origins:,.0f}、集中量の合計は {destinations:,.0f} です。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>Correct the zone data.</source>
   <translation>ゾーンデータを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>The destinations were multiplied by {factor:.4g}.</source>
   <translation>集中量を {factor:.4g} 倍しました。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_ends.py" />
   <source>The trip ends of zones {listed} could not be met, by up to {trips:,.1f} trips. Look for zones that the roads do not join, or totals that no table can have.</source>
   <translation>ゾーン {listed} の発生集中量を満たせませんでした（最大 {trips:,.1f} トリップの差）。道路でつながらないゾーンや、両立しない合計値がないか確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_table.py" />
   <source>Writing the tables</source>
   <translation>表を出力中</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_table.py" />
   <source>There are no trips. Check the zones, their data and their roads.</source>
   <translation>トリップがありません。ゾーン、そのデータ、道路を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_table.py" />
   <source>The table has {trips:,.0f} trips, of which {inside:,.0f} stay in their zones.</source>
   <translation>OD表のトリップ数は {trips:,.0f} で、うち {inside:,.0f} はゾーン内々です。</translation>
  </message>
  <message>
   <location filename="../../core/estimation/trips/trip_table.py" />
   <source>The desire lines are the {count:,} largest, with {share:.0%} of the trips.</source>
   <translation>希望線は上位 {count:,} 本で、トリップの {share:.0%} を占めます。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>Use the study's names ({names}) in it, or set "{kind}" to null under "fields".</source>
   <translation>この列にスタディの名前（{names}）を使うか、"fields" で "{kind}" を null にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>{name}: the column "{heading}" holds {listed}, which is no {kind} of the study, so its rows were added up as if it were not there.</source>
   <translation>{name}: 列「{heading}」の値 {listed} はスタディの {kind} にないため、この列がないものとして各行を合算しました。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>{name}: the column "{heading}" has no row for the {kind} {absent}.</source>
   <translation>{name}: 列「{heading}」に {kind} {absent} の行がありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>"{heading}" is blank. Fill it in.</source>
   <translation>「{heading}」が空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>the study has no such {kind}, so these trips are left out.</source>
   <translation>スタディにこの {kind} がないため、これらのトリップは除外されます。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>{name} has no column for class "{class_name}". Name one so, or choose its trips field from: {listed}.</source>
   <translation>{name} に車種「{class_name}」の列がありません。その名前の列を作るか、トリップ数のフィールドを次から選んでください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>{name} has a column for some slots, but none for {listed}. Add it, or choose the columns with "slot_fields".</source>
   <translation>{name} には一部の時間帯の列がありますが、{listed} の列がありません。列を追加するか、"slot_fields" で列を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_columns.py" />
   <source>{name}: these columns are not read, though they may split or weight the trips: {listed}. Name them after the study's classes and slots, or choose "trips", "class" and "slot" under "fields".</source>
   <translation>{name}: 次の列はトリップの区分や重みの可能性がありますが、読み取られません: {listed}。スタディの車種名・時間帯名に合わせるか、"fields" で "trips"、"class"、"slot" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>{name} has no trips. Give it a header row and a row of data.</source>
   <translation>{name} にトリップがありません。見出し行とデータ行を入れてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>{name} is not an OD table that can be recognised; its columns are {listed}. Give it a header of origin, destination and trips, choose those fields, or make it a square matrix with zone ids along the top and the side.</source>
   <translation>{name} を OD 表として認識できません。列は {listed} です。見出しを origin、destination、trips にする、それらのフィールドを選ぶ、または上端と左端にゾーン ID のある正方行列にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>names or notes</source>
   <translation>名称または注記</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>totals</source>
   <translation>合計行</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>not a class or slot of the study</source>
   <translation>スタディにない車種または時間帯</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>of a class that has another table</source>
   <translation>別の表を使う車種</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>"{heading}" is blank or NaN. Give a number, or 0.</source>
   <translation>「{heading}」が空欄か NaN です。数値か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>the trips do not add up to the total. Are some missing?</source>
   <translation>トリップ数の和が合計と一致しません。欠けていませんか？</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>the trips are negative. Correct them.</source>
   <translation>トリップ数が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>a zone is blank. Fill it in.</source>
   <translation>ゾーンが空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>the OD pair is listed before; the trips were added up.</source>
   <translation>同じ OD ペアが前にもあるため、トリップ数を合計しました。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>{name} has both a slot column and a column for each slot. Keep one.</source>
   <translation>{name} には時間帯の列と時間帯ごとの列の両方があります。どちらか一方にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>vehicles</source>
   <translation>台</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/od_tables.py" />
   <source>The trips of "{name}" are then multiplied by {scale:g}.</source>
   <translation>「{name}」のトリップ数は、この後 {scale:g} 倍されます。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zone_data.py" />
   <source>table of zone data</source>
   <translation>ゾーンデータ表</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zone_data.py" />
   <source>{name} has no zones. Check its filter.</source>
   <translation>{name} にゾーンがありません。フィルタを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zone_data.py" />
   <source>the zone id is used twice. Give each zone one row, dissolving its parts if need be.</source>
   <translation>ゾーン ID が重複しています。必要なら融合して、1 ゾーン 1 行にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zone_data.py" />
   <source>"{column}" is negative. Correct it.</source>
   <translation>「{column}」が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zone_data.py" />
   <source>{name}: "{column}" seems to be in thousands, but is read as it stands. If it is, multiply it by 1,000.</source>
   <translation>{name}: "{column}" は千単位のようですが、そのままの値として読みます。千単位であれば 1,000 倍してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zone_data.py" />
   <source>give a share from 0 to 1.</source>
   <translation>0 から 1 の割合を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zone_data.py" />
   <source>write 1 or 0 for external.</source>
   <translation>external には 1 か 0 を記入してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zones.py" />
   <source>the zone id is blank. Fill it in.</source>
   <translation>ゾーン ID が空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zones.py" />
   <source>the zone has neither a node id nor a geometry. Give it one.</source>
   <translation>ゾーンにノード ID もジオメトリもありません。どちらかを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zones.py" />
   <source>write 1 or 0 for through.</source>
   <translation>through には 1 か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand/zones.py" />
   <source>{name}: the column "{column}" is not used. If it holds the {field}, name it under "fields"; if not, set that field to null.</source>
   <translation>{name}: 列「{column}」は使われていません。{field} の列であれば "fields" に指定し、そうでなければそのフィールドを null にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/delimited.py" />
   <source>{name} is not a CSV table ({error}). Save it as CSV.</source>
   <translation>{name} は CSV の表ではありません（{error}）。CSV で保存してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/delimited.py" />
   <source>{name}, line {line}: the file stops in mid-row. Copy it again.</source>
   <translation>{name}、{line} 行目: ファイルが行の途中で終わっています。コピーし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/delimited.py" />
   <source>{name}, line {line}: a quote is never closed. Close or remove it.</source>
   <translation>{name}、{line} 行目: 引用符が閉じていません。閉じるか削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/gdal.py" />
   <source>{name} lacks its {part} file. Copy all of the shapefile's files.</source>
   <translation>{name} の {part} ファイルがありません。シェープファイルの構成ファイルをすべてコピーしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/gdal.py" />
   <source>{name} cannot be read: {error}. Check that QGIS opens it, and check the "layer" and "encoding" in the study.</source>
   <translation>{name} を読み込めません: {error}。QGIS で開けるか、スタディの "layer" と "encoding" が正しいか確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/gdal.py" />
   <source>{name} has several layers. Set "layer" to one of: {listed}.</source>
   <translation>{name} には複数のレイヤがあります。"layer" に次のいずれかを指定してください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/gdal.py" />
   <source>it has none</source>
   <translation>含まれていません</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/gdal.py" />
   <source>{name}: set "layer" to one of its shapefiles ({names}).</source>
   <translation>{name}: "layer" にシェープファイルの 1 つを指定してください（{names}）。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/gdal.py" />
   <source>{name} in {path}</source>
   <translation>{path} 内の {name}</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/gdal.py" />
   <source>{name} cannot be unpacked ({error}). Unzip it yourself.</source>
   <translation>{name} を展開できません（{error}）。手動で展開してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/matrix_layout.py" />
   <source>{name} has two columns for the same zone. Keep one.</source>
   <translation>{name} に同じゾーンの列が 2 つあります。1 つにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/omx.py" />
   <source>OMX files need h5py. Use CSV, or install it.</source>
   <translation>OMX ファイルには h5py が必要です。CSV を使うか、h5py をインストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/omx.py" />
   <source>Reading {name}</source>
   <translation>{name} の読み込み</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/omx.py" />
   <source>{name} is not an OMX file of square matrices ({error}). Export it again.</source>
   <translation>{name} は正方行列の OMX ファイルではありません（{error}）。エクスポートし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/omx.py" />
   <source>{a} to {b}</source>
   <translation>{a}→{b}</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/omx.py" />
   <source>{name}: set "layer" to the lookup of zone ids: {listed}.</source>
   <translation>{name}: "layer" にゾーン ID のルックアップを指定してください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/sheet.py" />
   <source>{name} is empty. Give it a header row and data.</source>
   <translation>{name} は空です。見出し行とデータを入れてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/sheet.py" />
   <source>titles above the header</source>
   <translation>見出しの上の表題</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/sheet.py" />
   <source>{name}, {row}: {count} values under {width} headings. Add the missing heading, or put quotes around values that hold the delimiter.</source>
   <translation>{name}、{row}: 見出しは {width} 個ですが、値が {count} 個あります。見出しを補うか、区切り文字を含む値を引用符で囲んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/visum.py" />
   <source>the period and then the factor were expected</source>
   <translation>対象時間と係数の行が必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/visum.py" />
   <source>Its period, {period}, is not used. Its factor, {factor:g}, is applied.</source>
   <translation>対象時間 {period} は使いません。係数 {factor:g} を適用しました。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/visum.py" />
   <source>an origin, a destination and a value were expected</source>
   <translation>発ゾーン、着ゾーン、値の 3 つが必要です</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/visum.py" />
   <source>the zones and values that follow do not fit this number of zones</source>
   <translation>続くゾーンと値の個数がこのゾーン数と合いません</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/visum.py" />
   <source>"{cell}" is not a number</source>
   <translation>「{cell}」は数値ではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/visum.py" />
   <source>{name}, line {line}: {reason}. Export the matrix from Visum again.</source>
   <translation>{name}、{line} 行目: {reason}。Visum から行列を出力し直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/workbook.py" />
   <source>Reading {name} needs openpyxl. Save it as CSV, or install openpyxl.</source>
   <translation>{name} の読み込みには openpyxl が必要です。CSV で保存するか、openpyxl をインストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/workbook.py" />
   <source>{name} cannot be read ({error}). Save it again as xlsx.</source>
   <translation>{name} を読み込めません（{error}）。xlsx で保存し直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/workbook.py" />
   <source>{name} has several sheets. Set "layer" to one of: {listed}.</source>
   <translation>{name} には複数のシートがあります。"layer" に次のいずれかを指定してください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/workbook.py" />
   <source>{name} has no sheet "{sheet}". {advice}</source>
   <translation>{name} にシート「{sheet}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/io/formats/workbook.py" />
   <source>it is not a workbook</source>
   <translation>ブックではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/inputs.py" />
   <source>OD table for class "{name}"</source>
   <translation>車種「{name}」の OD 表</translation>
  </message>
  <message>
   <location filename="../../core/io/inputs.py" />
   <source>node {ids} is not in {home}. Correct the node id, or leave it blank to use the nearest node.</source>
   <translation>ノード {ids} は {home} にありません。ノード ID を修正するか、空欄にして最寄りのノードを使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/io/inputs.py" />
   <source>zone {ids} is not in {home}. Correct it, or add the zone.</source>
   <translation>ゾーン {ids} は {home} にありません。修正するか、ゾーンを追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/inputs.py" />
   <source>zone {ids} is not a node of {home}. Correct it, or give a zone layer.</source>
   <translation>ゾーン {ids} は {home} のノードではありません。修正するか、ゾーンレイヤを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>There is no demand.csv. Put the trips into the new one.</source>
   <translation>demand.csv がありません。新しく作成したファイルにトリップを入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>These tables were not read: {listed}.</source>
   <translation>次の表は読み込んでいません: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>one-way roads</source>
   <translation>一方通行の道路</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>two-way roads</source>
   <translation>双方向の道路</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>Road types were guessed: {guesses}. The value of time, {value_of_time:g} a minute, is a placeholder.</source>
   <translation>道路種別は推測しました: {guesses}。時間価値（1 分あたり {value_of_time:g}）は仮の値です。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>node.csv names no zones, so zones and trips are still to be given. Until there is a zone layer, the OD table's ids are node ids.</source>
   <translation>node.csv にゾーンがないため、ゾーンとトリップはこれから指定する必要があります。ゾーンレイヤを指定するまでは、OD 表の ID をノード ID として扱います。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>only the first row of settings is read.</source>
   <translation>設定は最初の行だけを読み込みます。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>The lengths were read in {unit}, but they look like {fitting}. If they are, import again with --length-unit {fitting}.</source>
   <translation>延長を {unit} で読みましたが、{fitting} のようです。その場合は --length-unit {fitting} を付けて取り込み直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>config.csv gives no unit for "{key}", so {usual} was assumed.</source>
   <translation>config.csv に「{key}」の単位がないため、{usual} とみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>config.csv: the unit "{word}" is not known. Use one of {listed}.</source>
   <translation>config.csv: 単位「{word}」は使えません。次のいずれかを使ってください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>Routes may pass through the zones' nodes.</source>
   <translation>経路はゾーンのノードを通過できます。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>Routes may not pass through the zones' nodes.</source>
   <translation>経路はゾーンのノードを通過できません。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>node.csv names no centroid for zone {listed}, so the node of the same id was taken. Check it in zones.csv.</source>
   <translation>node.csv にゾーン {listed} のセントロイドがないため、同じ ID のノードを使いました。zones.csv で確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns.py" />
   <source>node.csv names no centroid for zone {listed}. Give one node that zone_id and the node_type "centroid".</source>
   <translation>node.csv にゾーン {listed} のセントロイドがありません。1 つのノードにその zone_id と node_type "centroid" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>a node is not in node.csv. Add it, or correct the link.</source>
   <translation>node.csv にないノードがあります。追加するか、リンクを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>{name} has no roads. Check its filter and the road types.</source>
   <translation>{name} に道路がありません。フィルタと道路種別を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>the allowed use {listed} is not known, so the link is open to all. Check "closed_to" in links.csv.</source>
   <translation>通行可能な用途 {listed} が不明なため、このリンクは全車種が通行できます。links.csv の "closed_to" を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>cars may not use this link, so it is left out.</source>
   <translation>自動車が通れないリンクのため、除外します。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>closed to cars</source>
   <translation>自動車通行止め</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>By "allowed_uses", links closed to {name}: {count:,} of {total:,}.</source>
   <translation>"allowed_uses" により {name} が通行できないリンク: {total:,} 本中 {count:,} 本。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>{name}: these columns may affect routes, but were not read: {listed}. Put what matters into links.csv.</source>
   <translation>{name}: 次の列は経路に影響する可能性がありますが、読み込んでいません: {listed}。必要なものは links.csv に反映してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>"directed" must be true or false. Correct it.</source>
   <translation>"directed" は true か false でなければなりません。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>read as two-way, for "dir_flag" is 0, "directed" is not given, and no link runs the other way. If it is one-way, set its direction in links.csv to 1.</source>
   <translation>"dir_flag" が 0 で "directed" の指定がなく、逆向きのリンクもないため、双方向として読みました。一方通行なら、links.csv で方向を 1 にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_links.py" />
   <source>"{heading}" was read as the capacity of all lanes in one hour. If it is for a longer period, divide the capacities in links.csv by its hours.</source>
   <translation>"{heading}" を全車線の 1 時間あたりの容量として読みました。より長い時間帯の容量なら、links.csv の容量をその時間数で割ってください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_movements.py" />
   <source>the penalty is below 0. Correct it.</source>
   <translation>ペナルティが 0 未満です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_movements.py" />
   <source>the inbound link must end at the node, and the outbound link start there. Correct it.</source>
   <translation>流入リンクはそのノードで終わり、流出リンクはそこから始まる必要があります。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/gmns_movements.py" />
   <source>At the {nodes:,} nodes that have movements, the turns that are not listed are banned: {bans:,} in all. Other nodes allow every turn.</source>
   <translation>movement のある {nodes:,} ノードでは、記載のない右左折を禁止しました(計 {bans:,} 件)。他のノードではすべて可能です。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/imported.py" />
   <source>{folder} holds another study, whose files the import would replace. Choose a new folder.</source>
   <translation>{folder} には別のスタディがあり、インポートするとそのファイルが置き換えられます。新しいフォルダを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/imported.py" />
   <source>The coordinate system is not known. Set "crs" to place the map.</source>
   <translation>座標系が不明です。地図を配置するには "crs" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/imported.py" />
   <source>The coordinates look like degrees of longitude and latitude, and were read so. If they are not, change "crs".</source>
   <translation>座標は経緯度のようなので、経緯度として読みました。違う場合は "crs" を変更してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/imported.py" />
   <source>The lengths look like {unit}, and were read so.</source>
   <translation>延長の単位は {unit} のようなので、その単位で読みました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/imported.py" />
   <source>The file names no length unit, so miles were assumed.</source>
   <translation>ファイルに長さの単位がないため、マイルとみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Joining the roads</source>
   <translation>道路を接続しています</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>{ways:,} ways became {roads:,} roads from junction to junction.</source>
   <translation>{ways:,} 本のウェイを、交差点間の道路 {roads:,} 本にしました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Making the zones</source>
   <translation>ゾーンを作成しています</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>{count:,} external zones stand where main roads leave the extract.</source>
   <translation>主要道路が範囲外へ出る地点に、域外ゾーンを {count:,} 個置きました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Making the layers</source>
   <translation>レイヤを作成しています</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>{count:,} roads ban heavy vehicles. Their "closed_to" shuts out any class that you name like truck, heavy or large.</source>
   <translation>{count:,} 本の道路は大型車通行止めです。その "closed_to" により、名前に truck、heavy、large、大型などを含む車種は通行できません。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Reading the extract</source>
   <translation>抽出データを読み込んでいます</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>{path} cannot be opened: {strerror}. Check the path.</source>
   <translation>{path} を開けません: {strerror}。パスを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>"{name}" cannot be the smallest class of road. {advice}</source>
   <translation>"{name}" は最小の道路等級に指定できません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>The grid's squares must be at least {least:g} km wide.</source>
   <translation>メッシュの一辺は {least:g} km 以上にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Give either zones or the size of a grid.</source>
   <translation>ゾーンかメッシュの大きさのどちらか一方を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>{name} has no connected streets for cars, of the classes chosen. Take a larger area, or smaller roads too.</source>
   <translation>{name} には、選んだ等級で自動車が通れるつながった街路がありません。範囲を広げるか、より小さい道路も含めてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>The smallest class of road is "{smallest}". Left out: {small:,} smaller ways, {closed:,} that are closed to cars, and the passage through {barriers:,} barriers.</source>
   <translation>最小の道路等級は "{smallest}" です。除外: より小さいウェイ {small:,} 本、自動車通行止め {closed:,} 本、障害物 {barriers:,} か所の通過。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Cut off, and left out: {island_ways:,} ways on islands ({island_km:,.1f} km), and {stub_ways:,} one-way stubs that cannot be reached or left ({stub_km:,.1f} km).</source>
   <translation>分断されているため除外: 孤立したウェイ {island_ways:,} 本({island_km:,.1f} km)、進入または退出できない一方通行の切れ端 {stub_ways:,} 本({stub_km:,.1f} km)。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Ways {listed} are toll roads, but the extract's edge cuts them off, so they were left out. If they matter, take a larger area.</source>
   <translation>ウェイ {listed} は有料道路ですが、範囲の端で分断されているため除外しました。必要なら範囲を広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Toll systems: {listed}. All other roads are free. OpenStreetMap gives no prices, so every toll is 0 until you set the tariffs.</source>
   <translation>料金システム: {listed}。その他の道路は無料です。OpenStreetMap には料金がないため、設定するまで料金はすべて 0 です。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>No road is tagged as a toll road. A tariff would charge all motorways.</source>
   <translation>有料道路のタグが付いた道路はありません。料金を設定すると、すべての高速道路に課金されます。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/openstreetmap.py" />
   <source>Capacities, and the speeds and lanes that are not tagged, are the round values in {name}. The value of time, {value_of_time:g} a minute, is a placeholder: set it in the currency of your tolls.</source>
   <translation>容量と、タグのない速度・車線数は {name} の概略値です。時間価値(1 分あたり {value_of_time:g})は仮の値です。料金と同じ通貨で設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>{name} was not found, so there is no map.</source>
   <translation>{name} が見つからないため、地図はありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>There is no toll factor, so the link tolls are not charged.</source>
   <translation>料金の換算係数がないため、リンク料金は課金しません。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>{name} was not found. Put the trips into demand.csv.</source>
   <translation>{name} が見つかりません。demand.csv にトリップを入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>node table</source>
   <translation>ノード表</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>nodes</source>
   <translation>ノード</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>{name}, line {number}: expected "destination : trips;" under an "Origin" line. Correct it.</source>
   <translation>{name}、{number} 行目: "Origin" の行の下に "destination : trips;" の形式が必要です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>{name} holds no trips. Put them into demand.csv.</source>
   <translation>{name} にトリップがありません。demand.csv に入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>trips</source>
   <translation>トリップ</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp.py" />
   <source>{name} holds {total:,.1f} trips but declares {declared:,.1f}. Is it whole?</source>
   <translation>{name} のトリップは {total:,.1f} ですが、{declared:,.1f} と宣言されています。途中で欠けていませんか？</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_file.py" />
   <source>{path} cannot be opened: {strerror}.</source>
   <translation>{path} を開けません: {strerror}。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_file.py" />
   <source>{name} needs a number after &lt;{tag}&gt;. Add it.</source>
   <translation>{name} では &lt;{tag}&gt; の後に数値が必要です。追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_file.py" />
   <source>{name}, line {line_number}: "{text}" should hold {least} numbers or more. Correct it, or start a comment with ~.</source>
   <translation>{name}、{line_number} 行目: 「{text}」には {least} 個以上の数値が必要です。修正するか、コメントなら ~ で始めてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>{name} holds {count} links, not the number that it declares. It may be cut short: fetch it again, or correct &lt;NUMBER OF LINKS&gt;.</source>
   <translation>{name} のリンクは {count} 本で、宣言された数と異なります。途中で切れている可能性があります。取得し直すか、&lt;NUMBER OF LINKS&gt; を修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>road network</source>
   <translation>道路ネットワーク</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>The header gives capacity per lane, so it was multiplied by the lanes.</source>
   <translation>見出しによると容量は 1 車線あたりなので、車線数を掛けました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>{name}: the capacity was read as that of all lanes together. If it is for one lane, multiply it by the lanes in links.csv.</source>
   <translation>{name}: 容量を全車線の合計として読みました。1 車線あたりなら、links.csv で車線数を掛けてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>{name} lacks some columns, so these were assumed: {listed}.</source>
   <translation>{name} には一部の列がないため、次の値を仮定しました: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>There is no header, so the columns were read in the standard order.</source>
   <translation>見出しがないため、列を標準の順序で読みました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>{name}: "{heading}" was read as the {field}, by its position.</source>
   <translation>{name}: "{heading}" を、列の位置から {field} として読みました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>{name}: the header has no column for {listed}. Correct it, or remove it if the columns are in the standard order.</source>
   <translation>{name}: 見出しに {listed} の列がありません。見出しを修正するか、列が標準の順序なら見出しを削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>infinite time</source>
   <translation>所要時間が無限大</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>{name}, {rows}: the free-flow time is infinite, so the link is left out.</source>
   <translation>{name}、{rows}: 自由走行時間が無限大のため、このリンクを除外しました。</translation>
  </message>
  <message>
   <location filename="../../core/io/interchange/tntp_links.py" />
   <source>{name}, {rows}: the {field} is not a finite number. Correct it.</source>
   <translation>{name}、{rows}: {field} が有限の数値ではありません。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/driving_side.py" />
   <source>Traffic keeps left, to judge by the divided roads and roundabouts.</source>
   <translation>上下線が分離した道路と環状交差点の向きから、左側通行と判断しました。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/driving_side.py" />
   <source>Traffic is taken to keep right. If it keeps left, set "drives_on" for the maps.</source>
   <translation>右側通行とみなしました。左側通行の場合は、地図の表示のために "drives_on" を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/extract.py" />
   <source>a node lies off the globe</source>
   <translation>ノードの座標が地球の範囲外です</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/extract.py" />
   <source>road ways</source>
   <translation>道路ウェイ</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/extract.py" />
   <source>{name} has more than {most:,} {things}, which is the limit. Cut it down to the study area, for instance with "osmium extract".</source>
   <translation>{name} は上限の {most:,} {things} を超えています。"osmium extract" などで対象地域に切り出してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/extract.py" />
   <source>{name} is cut short or damaged ({reason}). Download it again.</source>
   <translation>{name} は途中で切れているか、壊れています({reason})。ダウンロードし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/extract.py" />
   <source>{name} is not an OpenStreetMap extract. Give a .osm or .osm.pbf file of the map as it is, without changes or history.</source>
   <translation>{name} は OpenStreetMap の抽出データではありません。差分や履歴を含まない .osm または .osm.pbf ファイルを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The extent is not a place on the globe. Zoom the map to a city.</source>
   <translation>範囲が地球上の場所ではありません。地図を都市にズームしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The extent covers {area:,.0f} km², and at most {most:,} km² are fetched. Zoom in, or download an extract and give that file.</source>
   <translation>範囲は {area:,.0f} km² ですが、取得できるのは {most:,} km² までです。ズームインするか、抽出データをダウンロードして指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The server sent an empty answer. Try again later, or check its address.</source>
   <translation>サーバーの応答は空でした。しばらくしてから再試行するか、アドレスを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The server sent no roads. It said: "{reason}" Try again later, or check its address.</source>
   <translation>サーバーから道路データが返されませんでした。応答:「{reason}」 しばらくしてから再試行するか、アドレスを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The Overpass server refuses this client (406). Give the address of another server, or download an extract and give that file.</source>
   <translation>Overpass サーバーがこのクライアントを拒否しました (406)。別のサーバーのアドレスを指定するか、抽出データをダウンロードしてそのファイルを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The Overpass server has had too many requests from you. Try again in a minute.</source>
   <translation>Overpass サーバーへの要求が多すぎます。1 分後にやり直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The Overpass server is too busy. Try again later, or fetch a smaller area.</source>
   <translation>Overpass サーバーが混雑しています。後でやり直すか、範囲を狭めてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The server answered {status}: {reason} Check its address.</source>
   <translation>サーバーの応答は {status} でした: {reason} アドレスを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/overpass.py" />
   <source>The server answered {status}, and gave no reason. Check its address.</source>
   <translation>サーバーの応答は {status} で、理由は示されませんでした。アドレスを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/pbf_file.py" />
   <source>a block is incomplete</source>
   <translation>ブロックが不完全です</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/pbf_file.py" />
   <source>{name} is not compressed with zlib. Convert it with "osmium cat".</source>
   <translation>{name} は zlib で圧縮されていません。"osmium cat" で変換してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/restrictions.py" />
   <source>The extract has no turn restrictions, so every turn is allowed.</source>
   <translation>抽出データに進行方向の規制がないため、すべての右左折が可能です。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/restrictions.py" />
   <source>Turn restrictions: {applied:,} of {count:,} were applied. Another {needless:,} are for other vehicles, or on roads that are not in the study.</source>
   <translation>進行方向の規制: {count:,} 件中 {applied:,} 件を適用しました。ほかの {needless:,} 件は他の車種向けか、スタディにない道路のものです。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/restrictions.py" />
   <source>they hold only at some times</source>
   <translation>時間帯などの条件付きである</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/restrictions.py" />
   <source>their tags or members do not name one turn</source>
   <translation>タグやメンバーから右左折を一つに特定できない</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/restrictions.py" />
   <source>{count:,} turn restrictions were not applied, because {cause}: relations {ids}. Add those that matter to the table of turns.</source>
   <translation>{cause}ため、{count:,} 件の進行方向の規制を適用しませんでした: リレーション {ids}。必要なものは右左折の表に追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/road_classes.py" />
   <source>table of road defaults</source>
   <translation>道路の既定値の表</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/road_classes.py" />
   <source>this is no class of road. Use one of: {listed}.</source>
   <translation>道路の等級ではありません。次のいずれかを使ってください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/road_classes.py" />
   <source>the row repeats another. Keep one.</source>
   <translation>ほかの行と重複しています。1 つにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/road_classes.py" />
   <source>the value must be above 0. Correct it.</source>
   <translation>値は 0 より大きい必要があります。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/road_classes.py" />
   <source>{name} must have these columns, or some of them, and no others: {listed}.</source>
   <translation>{name} の列は、次のすべてまたは一部だけにしてください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/segments.py" />
   <source>{name} has roads, but not their nodes. Export it again with the nodes.</source>
   <translation>{name} には道路がありますが、そのノードがありません。ノードを含めて書き出し直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/segments.py" />
   <source>These tags are not applied: {tags}. They are on ways {ways}. Where they matter in the study's hours, edit those roads.</source>
   <translation>次のタグは適用されません: {tags}。該当するウェイは {ways} です。対象時間帯に影響する場合は、その道路を編集してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/segments.py" />
   <source>{name} spans over {most} degrees of longitude. Cut it down to one region.</source>
   <translation>{name} は経度で {most} 度を超えて広がっています。一つの地域に切り出してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/tagged_layer.py" />
   <source>{name} has neither a "oneway" nor an "other_tags" column, so only motorways and roundabouts are one-way. Export it again with its tags.</source>
   <translation>{name} には "oneway" 列も "other_tags" 列もないため、一方通行になるのは motorway とラウンドアバウトだけです。タグを含めて書き出し直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/tagged_layer.py" />
   <source>these tags are not applied: {listed}. Where they matter in the study's hours, edit the road's direction or access.</source>
   <translation>次のタグは適用していません: {listed}。スタディの時間帯に影響する場合は、道路の方向や通行可否を編集してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/tagged_layer.py" />
   <source>tagged as a toll road, but it is a surface road with no link toll, so it is free. Give it a toll, or make it an expressway.</source>
   <translation>有料道路のタグがありますが、リンク料金のない一般道路なので無料になります。料金を与えるか、高速道路にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/tagged_layer.py" />
   <source>not tagged as a toll road, as others are, but tariffs apply to every expressway. If it is free, make it an arterial.</source>
   <translation>他の道路と違って有料道路のタグがありませんが、料金はすべての高速道路に適用されます。無料なら一般道路にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/tagged_layer.py" />
   <source>"{heading}" is cut short or garbled, so one-way and access tags may be lost. Export the layer as a GeoPackage, not as a shapefile.</source>
   <translation>"{heading}" が途中で切れているか壊れているため、一方通行や通行可否のタグが失われている可能性があります。シェープファイルではなく GeoPackage で書き出してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/tolls.py" />
   <source>Ways {listed} are ramps tagged as tolled, but with no operator or toll road of their own, so they are free. If they do charge, give them a "toll".</source>
   <translation>ウェイ {listed} は有料のタグが付いたランプですが、事業者も対応する有料道路もないため無料としました。課金される場合は "toll" を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/tolls.py" />
   <source>Ways {listed} have a toll booth or gantry, but are in no toll system, so they are free. If they do charge, give them a "toll".</source>
   <translation>ウェイ {listed} には料金所または料金ガントリーがありますが、どの料金体系にも属さないため無料としました。有料であれば "toll" を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/xml_file.py" />
   <source>it does not end with &lt;/osm&gt;</source>
   <translation>&lt;/osm&gt; で終わっていません</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/xml_file.py" />
   <source>an element is too large</source>
   <translation>要素が大きすぎます</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/xml_file.py" />
   <source>{name} is incomplete, for the server stopped: {remark} Fetch a smaller area.</source>
   <translation>サーバーが処理を中断したため、{name} は不完全です: {remark} 範囲を狭めて取得してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/xml_file.py" />
   <source>{name} is a web page, not an OpenStreetMap extract. It says: "{reason}" Download the extract again.</source>
   <translation>{name} は OpenStreetMap の抽出データではなく、ウェブページです。内容:「{reason}」 抽出データをもう一度ダウンロードしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/xml_file.py" />
   <source>{name} declares a DOCTYPE or XML entities, which OpenStreetMap files never do, and is not read. Download the extract again.</source>
   <translation>{name} は、OpenStreetMap のファイルにはない DOCTYPE または XML エンティティを宣言しているため、読み込みません。ダウンロードし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/zones.py" />
   <source>A grid of {size:g} km</source>
   <translation>{size:g} km メッシュ</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/zones.py" />
   <source>The zones are {count:,} squares of {size:g} km.</source>
   <translation>ゾーンは {size:g} km メッシュ {count:,} 個です。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/zones.py" />
   <source>the zone is not a polygon. Choose a polygon layer.</source>
   <translation>ゾーンがポリゴンではありません。ポリゴンレイヤを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/zones.py" />
   <source>{name} has no zones, or no coordinate system. Check its filter and its CRS.</source>
   <translation>{name} にゾーンまたは座標系がありません。フィルタと CRS を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/zones.py" />
   <source>{name} lies away from the extract's roads. Check its coordinate system.</source>
   <translation>{name} は抽出データの道路から離れています。座標系を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/osm/zones.py" />
   <source>Zones {listed} lie over {km:g} km from any street of the extract, and were joined to the nearest. Remove them, or take a larger extract.</source>
   <translation>ゾーン {listed} はどの街路からも {km:g} km 以上離れており、最寄りの街路に接続しました。削除するか、抽出範囲を広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>road type ignored</source>
   <translation>除外する道路種別</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>the direction points to the side whose AB or BA fields are blank. Correct one.</source>
   <translation>方向が、AB または BA のフィールドが空欄の側を指しています。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>{name} has only one of from_node and to_node. Give both, or neither so that the lines' ends make the nodes.</source>
   <translation>{name} には from_node と to_node の片方しかありません。両方を指定するか、両方とも外して線の端点からノードを作ってください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>a node id is blank. Fill it in.</source>
   <translation>ノード ID が空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>closed to a class that the study does not have, which has no effect. Its classes are {listed}.</source>
   <translation>スタディにない車種が通行禁止になっており、効果がありません。車種は {listed} です。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>Roads whose hgv tag bans heavy vehicles are closed to {listed}.</source>
   <translation>hgv タグで大型車が禁止されている道路は、{listed} を通行止めにしました。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>the hgv tag bans heavy vehicles, but no class is named as one, so all may pass. Name the banned classes in a "closed_to" column.</source>
   <translation>hgv タグで大型車が禁止されていますが、大型車と分かる名前の車種がないため、全車種が通行できます。"closed_to" 列に通行できない車種を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>the {field} is negative. Correct it.</source>
   <translation>{field} が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>"road_types" lists "{value}" under two types. Keep one.</source>
   <translation>"road_types" で「{value}」が 2 つの種別にあります。1 つにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_columns.py" />
   <source>the road type {listed} has no meaning yet. Under road types, make each value one of {types} or {ignored}.</source>
   <translation>道路種別 {listed} の扱いが未指定です。道路種別の設定で、各値を {types} または {ignored} にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_directions.py" />
   <source>N was read as closed in both directions, as it is among the codes FT, TF, F, T and B. If it means two-way, change it to B.</source>
   <translation>コード FT、TF、F、T、B の慣例に従い、N を両方向とも通行止めとして読みました。双方向の意味なら B に変更してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_directions.py" />
   <source>{name}: in "{heading}", T was read as against the line and F as along it. If they mean true and false, change them to yes and no.</source>
   <translation>{name}: 「{heading}」の T を逆方向、F を描画方向として読みました。真・偽の意味であれば yes と no に変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_directions.py" />
   <source>the direction is not known. Use 1, yes or F (as drawn), -1 or T (against it), or 0, no or B (both ways); or set a default for blanks.</source>
   <translation>方向を読み取れません。1、yes、F（描画方向）、-1、T（逆方向）、0、no、B（両方向）のいずれかにするか、空欄の既定値を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_headings.py" />
   <source>{name}: the {field} was read from "{heading}", but "{column}" may hold it too. Name the right one under "fields".</source>
   <translation>{name}: {field} を "{heading}" から読みましたが、"{column}" の可能性もあります。正しい列を "fields" で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_headings.py" />
   <source>{name}: the OpenStreetMap tags in "other_tags", such as oneway and access, are not read. Set "preset" to "openstreetmap-2".</source>
   <translation>{name}: "other_tags" にある oneway や access などの OpenStreetMap のタグは読み込まれません。"preset" を "openstreetmap-2" にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_headings.py" />
   <source>{name}: "{heading}" was read in {unit}, but its name suggests {named_unit}. Check "units".</source>
   <translation>{name}: "{heading}" を {unit} で読みましたが、列名からは {named_unit} のようです。"units" を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_headings.py" />
   <source>{name}: "{heading}" was read as the capacity of all lanes together. If it is for one lane, set "capacity_per_lane".</source>
   <translation>{name}: "{heading}" を全車線の合計の容量として読みました。1 車線あたりなら "capacity_per_lane" を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/link_headings.py" />
   <source>{name}: "{heading}" counts up by one from row to row, like a serial number, but was read as the {field}. Check "fields".</source>
   <translation>{name}: "{heading}" は連番のように行ごとに 1 ずつ増えていますが、{field} として読みました。"fields" を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>{name}: give node fields in every road layer, or in none.</source>
   <translation>{name}: ノードのフィールドは、すべての道路レイヤで指定するか、どれにも指定しないでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>added roads</source>
   <translation>追加する道路</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>{name} has no lines and no node fields. Choose a line layer, give it a "WKT" column, or choose its from_node and to_node fields.</source>
   <translation>{name} には線もノードのフィールドもありません。ラインレイヤを選ぶ、"WKT" 列を加える、または from_node と to_node のフィールドを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>the geometry is empty, so the road joins nothing and is left out.</source>
   <translation>ジオメトリが空でどこにも接続しないため、この道路は除外します。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>no geometry</source>
   <translation>ジオメトリなし</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>Choose the field that holds it, or correct it. A default fills blanks, but not zeros.</source>
   <translation>該当するフィールドを選ぶか、値を修正してください。既定値は空欄を埋めますが、0 は置き換えません。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>there is no time, and no speed above 0.</source>
   <translation>所要時間も、0 より大きい速度もありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>there is no capacity above 0.</source>
   <translation>0 より大きい容量がありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>there is no number of lanes, though capacity is per lane.</source>
   <translation>容量は車線あたりですが、車線数がありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>there is neither a geometry nor a length. Draw the line, or give its length.</source>
   <translation>ジオメトリも長さもありません。線を描くか、長さを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>these two-way roads lie on top of each other, drawn opposite ways, which doubles the capacity. If each stands for one direction, set its direction to 1.</source>
   <translation>これらの双方向の道路は逆向きに重なっているため、容量が 2 倍になります。それぞれが片方向を表すなら、方向を 1 にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>Two-way streets are drawn once for each direction, so {count:,} features were read as one-way.</source>
   <translation>双方向の道路が方向ごとに描かれているため、{count:,} 件の地物を一方通行として読みました。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>PCU/h a lane</source>
   <translation>PCU/時/車線</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>PCU/h</source>
   <translation>PCU/時</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>Capacity is for all lanes together, so the lanes do not change it.</source>
   <translation>容量は全車線の合計なので、車線数は容量に影響しません。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/links.py" />
   <source>{names}: only some have a coordinate system. Set the CRS of each.</source>
   <translation>{names}: 一部にしか座標系がありません。それぞれに CRS を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/node_positions.py" />
   <source>no position</source>
   <translation>位置なし</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/node_positions.py" />
   <source>a later row puts this node elsewhere, and is used. Remove one of them.</source>
   <translation>後の行にこのノードの別の位置があり、そちらを使います。どちらかを削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/node_positions.py" />
   <source>{name} has no position for node {listed}. Add it to draw its links.</source>
   <translation>{name} にノード {listed} の位置がありません。そのリンクを描くには追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/turns.py" />
   <source>table of turns</source>
   <translation>右左折規制の表</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/turns.py" />
   <source>the turn is not named. Give its three nodes, or its two links.</source>
   <translation>右左折が指定されていません。3 つのノードか、2 つのリンクを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/turns.py" />
   <source>banned turns</source>
   <translation>禁止された右左折</translation>
  </message>
  <message>
   <location filename="../../core/io/roads/turns.py" />
   <source>the penalty must be minutes, 0 or more, or "ban". Correct it.</source>
   <translation>ペナルティは 0 以上の時間（分）か "ban" にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/saving/earlier_files.py" />
   <source>The earlier {name} is kept as {kept}.</source>
   <translation>以前の {name} は {kept} として残してあります。</translation>
  </message>
  <message>
   <location filename="../../core/io/saving/other_studies.py" />
   <source>{file} would be replaced, and the study {study} reads it. Choose a new folder, or remove that file first if every study that reads it is to read the new one.</source>
   <translation>{file} が置き換えられますが、スタディ {study} がこのファイルを読み込んでいます。新しいフォルダを選んでください。このファイルを読み込むすべてのスタディに新しい内容を使わせる場合は、先にこのファイルを削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/saving/staging.py" />
   <source>{output} is an input of the study, and the results would replace it. Choose another folder or name.</source>
   <translation>{output} はスタディの入力で、結果がそれを上書きしてしまいます。別のフォルダか名前を選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/saving/staging.py" />
   <source>A program has {listed} open. Close it there (in QGIS, remove the layer), or choose another folder. Earlier files are unchanged.</source>
   <translation>{listed} は別のプログラムで開かれています。そのプログラムで閉じる（QGIS ではレイヤを削除する）か、別のフォルダを選んでください。以前のファイルは変更されていません。</translation>
  </message>
  <message>
   <location filename="../../core/io/saving/staging.py" />
   <source>Could not write to {folder}: {value}. Earlier files there are unchanged. Check that the folder can be written, that the disk has room and that no program has the files open.</source>
   <translation>{folder} に書き込めませんでした: {value}。そこにある以前のファイルはそのままです。フォルダに書き込めるか、ディスクに空きがあるか、ほかのプログラムがファイルを開いていないか確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/saving/study_file.py" />
   <source>{path} is not from an earlier calibration or making of trips, and would be replaced. Choose another folder, or move the file.</source>
   <translation>{path} は以前の推定やトリップ作成で書き出したものではなく、上書きされてしまいます。別のフォルダを選ぶか、ファイルを移動してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/areas.py" />
   <source>{name} has no polygons. Choose a polygon layer, or draw the area.</source>
   <translation>{name} にポリゴンがありません。ポリゴンレイヤを選ぶか、区域を描いてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/areas.py" />
   <source>the geometry is not a polygon, and is left out.</source>
   <translation>ジオメトリがポリゴンではないため、除外します。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/areas.py" />
   <source>the polygon is not valid ({reason}). Redraw it, or use Fix Geometries.</source>
   <translation>ポリゴンが不正です（{reason}）。描き直すか、「ジオメトリの修復」を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/areas.py" />
   <source>{name} has a coordinate system, and the roads have none. Set the roads' CRS.</source>
   <translation>{name} には座標参照系がありますが、道路にはありません。道路の CRS を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/geometry.py" />
   <source>{name}: the CRS "{given}" is not known. Give one such as EPSG:4326.</source>
   <translation>{name}: CRS「{given}」は認識できません。EPSG:4326 のように指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/geometry.py" />
   <source>the geometry is not valid WKT. Export it again.</source>
   <translation>ジオメトリが正しい WKT ではありません。エクスポートし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/geometry.py" />
   <source>the geometry is not a line with finite coordinates. Choose a line layer, or redraw it.</source>
   <translation>ジオメトリが有限の座標を持つ線ではありません。ラインレイヤを選ぶか、描き直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/groups.py" />
   <source>the study has no such {column}. Use one of {listed}, or leave it blank.</source>
   <translation>その {column} はスタディにありません。{listed} のいずれかにするか、空欄にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/groups.py" />
   <source>{table}: the column "{heading}" is not read, though its values look like those of "{column}". If it is that column, rename it "{column}".</source>
   <translation>{table}: 列「{heading}」は読み込まれませんが、その値は「{column}」の値のようです。その列であれば、名前を「{column}」に変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/groups.py" />
   <source>{name}: these columns are not read, though they may hold amounts: {listed}. Keep one column for all, or only columns named after classes and slots; or set "fields".</source>
   <translation>{name}: 次の列は数量の可能性がありますが、読み取られません: {listed}。全体で 1 列にするか、車種名・時間帯名の列だけにするか、"fields" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>the trips to "{heading}" are not a number. Give a number, or 0.</source>
   <translation>「{heading}」へのトリップ数が数値ではありません。数値か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>"{heading}" is not a number. Correct it.</source>
   <translation>「{heading}」が数値ではありません。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>Columns of totals, which are not trips: {listed}.</source>
   <translation>合計の列（トリップには含めません）: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>A matrix of {rows:,} × {columns:,}, read from each column to each row.</source>
   <translation>{rows:,} × {columns:,} の行列。列を発側、行を着側として読み取りました。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>A matrix of {rows:,} × {columns:,}, read from each row to each column.</source>
   <translation>{rows:,} × {columns:,} の行列。行を発側、列を着側として読み取りました。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>{name}: the label "{caption}" suggests that the rows are the destinations. {reading} To be sure, put the origins in the rows, and "from\to" in the corner.</source>
   <translation>{name}: 見出し「{caption}」から、行が着側である可能性があります。{reading} 確実にするには、発側を行に置き、左上隅に「発\着」と書いてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>{name} lacks a row or a column for zone {listed}.</source>
   <translation>{name} にはゾーン {listed} の行または列がありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/matrix.py" />
   <source>{name} is a triangle, so all its trips run one way. If a cell holds both directions, share it out between the two halves.</source>
   <translation>{name} は三角表のため、トリップはすべて片方向になります。セルが往復の合計なら、上下の三角に振り分けてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/observed.py" />
   <source>{table} has no rows. Give it a header row and a row of data.</source>
   <translation>{table} に行がありません。見出し行とデータ行を入れてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/observed.py" />
   <source>"{column}" is blank, and is taken as not observed. Write 0 if none were seen.</source>
   <translation>「{column}」が空欄のため、未観測として扱います。0 台だった場合は 0 と入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/observed.py" />
   <source>"{column}" is blank. Give a number, or 0.</source>
   <translation>「{column}」が空欄です。数値か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/observed.py" />
   <source>{table} has no column for {listed}, which is therefore not compared. If it was observed, give its column that name.</source>
   <translation>{table} には {listed} の列がないため、比較されません。観測値がある場合は、その列をこの名前にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/observed.py" />
   <source>{table} has no row that can be used: {reason}</source>
   <translation>{table} に使える行がありません: {reason}</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/observed.py" />
   <source>this is left out: {reason}</source>
   <translation>除外します: {reason}</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/observed.py" />
   <source>not matched</source>
   <translation>対応なし</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/pair_values.py" />
   <source>table of ramp-pair tolls</source>
   <translation>ランプペア料金の表</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/pair_values.py" />
   <source>the toll is negative. Correct it.</source>
   <translation>料金が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/pair_values.py" />
   <source>table of slot constants</source>
   <translation>時間帯定数の表</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/pair_values.py" />
   <source>{name} has no rows, so it changes nothing.</source>
   <translation>{name} には行がないため、何も変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/pair_values.py" />
   <source>"{amount}" is blank. Fill it in or remove the row.</source>
   <translation>「{amount}」が空欄です。入力するか、行を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/pair_values.py" />
   <source>values</source>
   <translation>値の数</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>{name} has two columns named "{theirs}". Rename one.</source>
   <translation>{name} に「{theirs}」という列が 2 つあります。一方の名前を変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>{name} has no column "{theirs}" (for {ours}). {advice}</source>
   <translation>{name} に列「{theirs}」（{ours} 用）がありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>{name} has no column for "{ours}". Name a column so, or choose one of: {listed}.</source>
   <translation>{name} に「{ours}」の列がありません。その名前の列を作るか、次から選んでください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>{name}: "{heading}" was taken as {field}, but "{rival}" may be meant. Choose one under "fields".</source>
   <translation>{name}: 「{heading}」を {field} として読み取りましたが、「{rival}」の可能性もあります。"fields" でどちらかを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>"{heading}" holds letters that could not be decoded. Set the right encoding.</source>
   <translation>「{heading}」に解読できない文字があります。正しい文字コードを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>a spreadsheet has rounded "{heading}". Export the ids again, formatted as text.</source>
   <translation>「{heading}」が表計算ソフトで丸められています。ID を文字列の書式にしてエクスポートし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>the mark in "{heading}" may be a decimal mark or a thousands separator.</source>
   <translation>「{heading}」の記号は、小数点とも桁区切りとも読めます。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>Set "decimal" to "." or ",".</source>
   <translation>"decimal" に "." か "," を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>"{mark}" was taken as the decimal mark, as in other columns.</source>
   <translation>ほかの列に合わせて「{mark}」を小数点とみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>Its cells are separated by {mark}.</source>
   <translation>区切り文字は {mark} です。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>The study has no {role}. Give its "path".</source>
   <translation>スタディに{role}がありません。"path" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>The {role}</source>
   <translation>{role}</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>The {role} must be a path, a DataFrame or a GeoDataFrame.</source>
   <translation>{role}はパス、DataFrame、GeoDataFrame のいずれかにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>{path} (the {role}) does not exist. Correct its path in the study.</source>
   <translation>{path}（{role}）がありません。スタディのパスを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/tables/table.py" />
   <source>Such a table may be CSV, xlsx, OMX, a Visum text matrix or a GIS layer.</source>
   <translation>この表には CSV、xlsx、OMX、Visum のテキスト行列、GIS レイヤが使えます。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/check.py" />
   <source>Checking the network</source>
   <translation>ネットワークを点検中</translation>
  </message>
  <message>
   <location filename="../../core/jobs/check.py" />
   <source>Scenario "{name}": {warning}</source>
   <translation>シナリオ「{name}」: {warning}</translation>
  </message>
  <message>
   <location filename="../../core/jobs/check.py" />
   <source>Zone {zone}: {trips:,.1f} trips ({pairs}) have no route. Look for gaps, one-way and closed links near it.</source>
   <translation>ゾーン {zone}: {trips:,.1f} トリップ（{pairs}）に経路がありません。付近の途切れ、一方通行、通行止めを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/check.py" />
   <source>Zone {zone}: {trips:,.1f} trips ({pairs}) have no toll-free route. They pay whatever the toll: add a surface road if there is one.</source>
   <translation>ゾーン {zone}: {trips:,.1f} トリップ（{pairs}）に無料の経路がありません。料金がいくらでも支払うことになります。一般道路があれば追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/check.py" />
   <source>{}: the ramp pair from node {} to node {} uses no expressway, yet it is charged. Make its links arterial, unless they are a toll road.</source>
   <translation>{}: ノード {} からノード {} へのランプペアは高速道路を通らないのに課金されます。有料道路でなければ、リンクを一般道路にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/examples.py" />
   <source>{path} exists, and is not the example's. Choose another folder.</source>
   <translation>{path} はすでにあり、サンプルのファイルと異なります。別のフォルダを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/export.py" />
   <source>"{name}" is no format of networks. {advice}</source>
   <translation>"{name}" はネットワークの形式ではありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/jobs/export.py" />
   <source>Wrote the {format} tables to {out}</source>
   <translation>{format} の表を {out} に書き出しました</translation>
  </message>
  <message>
   <location filename="../../core/jobs/export.py" />
   <source>They leave out the {intrazonal:,.1f} intrazonal trips.</source>
   <translation>内々トリップ {intrazonal:,.1f} は含まれません。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/export.py" />
   <source>Exported to {}</source>
   <translation>{} にエクスポートしました</translation>
  </message>
  <message>
   <location filename="../../core/jobs/import_study.py" />
   <source>Writing the study</source>
   <translation>スタディを書き出しています</translation>
  </message>
  <message>
   <location filename="../../core/jobs/import_study.py" />
   <source>These options are not for the format of {name}: {listed}. Leave them out.</source>
   <translation>次のオプションは {name} の形式には使えません: {listed}。外してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/import_study.py" />
   <source>Making sketch trips</source>
   <translation>概略トリップを作成しています</translation>
  </message>
  <message>
   <location filename="../../core/jobs/report.py" />
   <source>{path} cannot be the report's page. End the page's name in .html.</source>
   <translation>{path} はレポートのページにできません。ページの名前は .html で終えてください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/report.py" />
   <source>These results hold no indicators. Run the study again.</source>
   <translation>この結果には指標がありません。スタディをもう一度計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/report.py" />
   <source>Drawing the report</source>
   <translation>レポートを作成中</translation>
  </message>
  <message>
   <location filename="../../core/jobs/report.py" />
   <source>This table has {rows:,} rows, and is in {file}.</source>
   <translation>この表は {rows:,} 行あり、{file} に入っています。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/report.py" />
   <source>This table has {rows:,} rows, too many for a sheet. Add the format "csv".</source>
   <translation>この表は {rows:,} 行あり、シートに収まりません。形式に "csv" を加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/run.py" />
   <source>Keeping the skims</source>
   <translation>ゾーン間の時間・距離・料金の保持</translation>
  </message>
  <message>
   <location filename="../../core/jobs/run.py" />
   <source>Finding the routes</source>
   <translation>経路を探索中</translation>
  </message>
  <message>
   <location filename="../../core/jobs/scenario_map.py" />
   <source>cordon</source>
   <translation>コードン</translation>
  </message>
  <message>
   <location filename="../../core/jobs/select_link.py" />
   <source>nodes: give each link as two nodes, as in [(1, 2)], and not as {given}.</source>
   <translation>nodes: 各リンクは [(1, 2)] のように 2 つのノードで指定してください。{given} は使えません。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/select_link.py" />
   <source>In this model, OD pairs can trade routes of equal cost, so this is one of several answers with the same link flows. Under logit there is only one.</source>
   <translation>このモデルでは OD ペアどうしが等費用の経路を交換できるため、これは同じリンク交通量を与える複数の解の一つです。ロジットモデルでは一意に決まります。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/select_link.py" />
   <source>Scenario "{name}" has none of the selected links, so it shows no flow.</source>
   <translation>シナリオ「{name}」には選択したリンクがないため、交通量は表示されません。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/select_link.py" />
   <source>Scenario "{name}" did not converge. Do not rely on its figures.</source>
   <translation>シナリオ「{name}」は収束しませんでした。その数値は信頼できません。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/select_link.py" />
   <source>No link is selected. Give its id, or its two nodes.</source>
   <translation>リンクが選択されていません。ID か両端のノードを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/select_link.py" />
   <source>{network} has several roads with {name}. Give the link's two nodes.</source>
   <translation>{network} には {name} の道路が複数あります。リンクの両端のノードを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/select_link.py" />
   <source>{network} has no link with {name}. Use the ids that the results show.</source>
   <translation>{network} に {name} のリンクはありません。結果に表示される ID を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/slot_shift.py" />
   <source>A shift needs two slots and two scenarios. Add them, and run again.</source>
   <translation>時間帯の転換には、時間帯とシナリオがそれぞれ 2 つ必要です。追加してもう一度計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/validate.py" />
   <source>There is nothing to validate against. Give "counts" or "ramp_survey" in "observed".</source>
   <translation>照合する観測値がありません。"observed" に "counts" か "ramp_survey" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/validate.py" />
   <source>Solving {name}</source>
   <translation>{name} を計算中</translation>
  </message>
  <message>
   <location filename="../../core/jobs/validate.py" />
   <source>"{name}" did not converge: its gap is {gap:.1e}. Allow more iterations.</source>
   <translation>「{name}」は収束しませんでした（ギャップ {gap:.1e}）。反復回数の上限を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/jobs/validate.py" />
   <source>"{name}" is neither a model nor a study file. {suggestion}</source>
   <translation>「{name}」はモデルでもスタディファイルでもありません。{suggestion}</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/charges.py" />
   <source>Scenario "{name}": {layer} has no open link with the id {ids}. Name the bottlenecks by the link_id that the results show.</source>
   <translation>シナリオ「{name}」: {layer} に ID {ids} の通行可能なリンクはありません。ボトルネックは結果に表示される link_id で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/charges.py" />
   <source>Scenario "{name}": {layer} has no tolled links for the scheme to charge on. List the ids of some links as its "bottlenecks".</source>
   <translation>シナリオ「{name}」: {layer} には課金できる有料リンクがありません。"bottlenecks" にリンクの ID を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/loading.py" />
   <source>{layer}, {row}: trips that use this link would take over {hours} hours. Check its capacity (PCU an hour) and its time, their units, and the OD table.</source>
   <translation>{layer}、{row}: このリンクを通るトリップは {hours} 時間を超えます。容量（PCU／時）と所要時間、その単位、OD 表を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>Commute model: travellers choose a route, and a time to leave between {start} and {end} in steps of {step} minutes. They weigh time, tolls and the risk of being late, and queue where traffic exceeds capacity.</source>
   <translation>通勤モデル: 利用者は経路と、{start}〜{end} の{step}分刻みの出発時刻を選びます。時間、料金、遅刻のおそれを考慮し、交通量が容量を超える所では待ち行列ができます。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>In scenario "{name}" the routes on offer take {gap:.0%} longer than the fastest in the network (the route-set gap), so queues may be overstated. Raise max_routes.</source>
   <translation>シナリオ「{name}」では、選択肢の経路がネットワーク上の最短経路より {gap:.0%} 長くかかるため（経路集合ギャップ）、待ち行列が過大かもしれません。max_routes を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>{slot} from {time}</source>
   <translation>{slot} は {time} から</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>In the commute model, slots only say when their tolls apply: {starts}. Change their hours to move them, or keep one slot and give the tariff a window.</source>
   <translation>通勤モデルでは、時間帯は料金の適用時刻だけを表します: {starts}。ずらすには時間帯の長さを変えるか、時間帯を 1 つにして料金に課金時間帯を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>Scenario "{name}" did not converge: its gap is {gap:.1e} after {count} iterations, not {target:g}. Do not rely on its figures. Allow more iterations, raise time_cv, or spread the trips over several work starts.</source>
   <translation>シナリオ「{name}」は収束しませんでした。{count} 回の反復後のギャップは {gap:.1e} で、目標は {target:g} です。その数値は信頼できません。反復回数の上限を増やす、time_cv を大きくする、または始業時刻を複数に分けてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>In scenario "{name}" no toll was found that holds the bottlenecks to capacity. If they cannot carry their trips within the period, start it earlier.</source>
   <translation>シナリオ「{name}」では、ボトルネックを容量以下に保つ料金が見つかりませんでした。対象時間内にトリップをさばけない場合は、開始時刻を早めてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>In scenario "{name}", {share:.0%} of the trips leave only when work has begun, because lateness costs the same however great it is. If that is not plausible, make gamma more negative, end the period sooner, or give several work starts.</source>
   <translation>シナリオ「{name}」では、トリップの {share:.0%} が始業後に出発します。遅刻の不効用が遅れの大きさによらないためです。不自然であれば、gamma をより負にする、終了時刻を早める、または始業時刻を複数にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>In scenario "{name}", {share:.0%} of the trips leave at {start}, the earliest that they may. Start the period earlier.</source>
   <translation>シナリオ「{name}」では、トリップの {share:.0%} が最も早い {start} に出発します。開始時刻を早めてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/commute/model.py" />
   <source>In scenario "{name}", {share:.0%} of the trips leave as late as they may, because the period ends at {end}, before work starts. End the period later.</source>
   <translation>シナリオ「{name}」では、対象時間が始業前の {end} に終わるため、トリップの {share:.0%} が可能な最も遅い時刻に出発します。終了時刻を遅らせてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/compiled.py" />
   <source>Compiling the kernels, this once</source>
   <translation>計算ルーチンをコンパイル中（初回のみ）</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>Scenario "{name}" differs from "{baseline}" by {time_min:,.1f} vehicle minutes in time and {cost_min:,.1f} in cost, and their gaps alone can cause about {error_min:,.1f}. Ask for a smaller gap before relying on its benefit.</source>
   <translation>シナリオ「{name}」と「{baseline}」の差は、総走行時間で {time_min:,.1f} 台・分、総費用で {cost_min:,.1f} 台・分ですが、ギャップだけでも約 {error_min:,.1f} の差が生じ得ます。便益を用いる前に、より小さいギャップを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>User equilibrium: no driver can do better, in time and tolls, on another route.</source>
   <translation>利用者均衡: どの運転者も、経路を変えて時間と料金の合計を小さくすることはできません。</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>Diversion model: a curve splits trips between expressway and surface, in balance with the congestion.</source>
   <translation>転換率内生化モデル: 転換率式がトリップを高速道路と一般道路に分け、混雑と均衡します。</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>System optimum: the routes that give the least total time. Tolls change nobody's route, so travellers lose what they pay.</source>
   <translation>システム最適: 総走行時間が最小になる経路です。料金で経路は変わらないため、利用者は支払った分だけ損をします。</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>The classes differ in PCE, so the system optimum is the least total time of PCU. The least total time of vehicles may be a little lower.</source>
   <translation>車種によって乗用車換算係数が異なるため、システム最適は PCU の総走行時間の最小値です。台数の総走行時間の最小値はこれより少し小さい場合があります。</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>Incremental model: trips are loaded in parts and never moved again. It is not an equilibrium.</source>
   <translation>分割配分: トリップを何回かに分けて配分し、後から動かしません。均衡ではありません。</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>The incremental model is not an equilibrium: its result depends on the shares, and leaves a gap of {most:.1e}.</source>
   <translation>分割配分は均衡ではありません。結果は分割比に依存し、ギャップが {most:.1e} 残ります。</translation>
  </message>
  <message>
   <location filename="../../core/models/deterministic/model.py" />
   <source>The diversion curve has a = {a:.4g}, b = {b:.4g}, c = {c:.4g} and d = {d:.4g}.</source>
   <translation>転換率式のパラメータは a = {a:.4g}、b = {b:.4g}、c = {c:.4g}、d = {d:.4g} です。</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>Logit model: drivers weigh time against tolls and favour the cheaper routes, and their choices and the congestion are in balance. Route sensitivity is {theta:.4g} a minute.</source>
   <translation>ロジットモデル: 運転者は時間と料金を比べて費用の小さい経路を選びやすく、その選択と混雑が均衡します。経路選択の感度は 1 分あたり {theta:.4g} です。</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>Set the reference times to "auto".</source>
   <translation>基準所要時間を "auto" にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>Raise max_entries, if trips may enter the tolled roads twice.</source>
   <translation>有料道路を 2 回利用するトリップがありうる場合は、max_entries を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>Check the figures with the equilibrium model.</source>
   <translation>均衡モデルで数値を確かめてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>Scenario "{name}" has other roads than its baseline, and so other routes. Its net gain is the rule of a half on the mean costs borne, not the change in the logsum, and leaves out the value of having more or fewer routes.</source>
   <translation>シナリオ「{name}」は基準シナリオと道路が異なるため、経路集合も異なります。純便益はログサムの変化ではなく、実際に負担する平均費用に台形公式を適用した値で、経路の数が増減することの価値は含みません。</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>In scenario "{name}", {trips:,.1f} trips (OD pairs: {count:,}) are not offered a cheaper route that most of them would take. They pay {revenue:,.0f} of the revenue of {total:,.0f}, and might pay more or less on that route. The route-set gap is {gap:.1%}. {remedy}</source>
   <translation>シナリオ「{name}」では、{trips:,.1f} トリップ（OD ペア数: {count:,}）の選択肢に、その大半が選ぶはずのより安い経路が含まれていません。料金収入 {total:,.0f} のうち {revenue:,.0f} がこれらのトリップの支払いで、その経路を使えば増減する可能性があります。経路集合ギャップは {gap:.1%} です。{remedy}</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>In scenario "{name}" the routes on offer cost {route_set_gap:.1%} more than the cheapest in the network (the route-set gap). {remedy}</source>
   <translation>シナリオ「{name}」では、選択肢の経路の費用がネットワーク上の最小費用より {route_set_gap:.1%} 高くなっています（経路集合ギャップ）。{remedy}</translation>
  </message>
  <message>
   <location filename="../../core/models/logit/model.py" />
   <source>Turns are listed at the gates {nodes}. The logit may then admit more routes through them, which moves revenue however small the penalty. Check the figures with the equilibrium model.</source>
   <translation>出入口 {nodes} に右左折の指定があります。ロジットではそこを通る経路が増えることがあり、ペナルティがどれほど小さくても収入が変わります。利用者均衡モデルで数値を確かめてください。</translation>
  </message>
  <message>
   <location filename="../../core/models/model.py" />
   <source>The model is {name}.</source>
   <translation>モデルは {name} です。</translation>
  </message>
  <message>
   <location filename="../../core/models/model.py" />
   <source>The {model} model has no elastic demand. Set each class's elasticity to 0, or choose another model.</source>
   <translation>{model} モデルは需要の弾力性に対応していません。各車種の elasticity を 0 にするか、別のモデルを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/models/model.py" />
   <source>Scenario "{name}" did not converge: its gap is {gap:.1e} after {iterations} iterations, not {target_gap:g}. Do not rely on its figures. Allow more iterations, or look for links far over capacity.</source>
   <translation>シナリオ「{name}」は収束しませんでした。{iterations} 回の反復後のギャップは {gap:.1e} で、目標は {target_gap:g} です。その数値は信頼できません。反復回数の上限を増やすか、容量を大きく超えるリンクを探してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/added_lines.py" />
   <source>{name} cannot be joined to the roads. Give both of them from_node and to_node fields, or give both a geometry.</source>
   <translation>{name} を道路に接続できません。両方に from_node と to_node のフィールドを与えるか、両方にジオメトリを与えてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/change_checks.py" />
   <source>{where}: the new roads have no direction field, so each is one-way, as drawn. Give them a direction: 0 for both ways, or 1 if that is meant.</source>
   <translation>{where}: 新しい道路に方向のフィールドがないため、描いた向きの一方通行になります。方向を指定してください。両方向は 0、一方通行でよければ 1 です。</translation>
  </message>
  <message>
   <location filename="../../core/network/change_checks.py" />
   <source>{where}: the new roads take the default delay curve, with alpha {alpha} and beta {beta}, which no other road has. Give them alpha and beta, or set them in the roads' defaults.</source>
   <translation>{where}: 新しい道路には既定のリンクコスト関数（alpha {alpha}、beta {beta}）が使われますが、これを使う道路は他にありません。alpha と beta を与えるか、道路の既定値に設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/change_checks.py" />
   <source>{where}: nodes {nodes} were made where an earlier new road was drawn, and the new links join them. If they stand for other places, give them other ids.</source>
   <translation>{where}: ノード {nodes} は先に描いた新しい道路の位置に作られたもので、新しいリンクはそこに接続します。別の場所を指す場合は、別の ID を付けてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/change_checks.py" />
   <source>{where}: nodes {nodes} lie in one place, and the new road joins only {node}. To choose, give it from_node and to_node.</source>
   <translation>{where}: ノード {nodes} は同じ位置にあり、新しい道路は {node} だけに接続します。接続先を選ぶには from_node と to_node を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/change_checks.py" />
   <source>{where}: the road type changes, but not {fields}, whose defaults go by road type. Set them too.</source>
   <translation>{where}: 道路種別は変わりますが、既定値が道路種別ごとの {fields} は変わりません。これらも設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/change_checks.py" />
   <source>{where}: new links {ids} end without meeting a road, so they may carry nothing. Snap each end to a node or a line. Between nodes, only a ramp joins a motorway to a street.</source>
   <translation>{where}: 新しいリンク {ids} の端がどの道路にもつながっていないため、交通が流れないおそれがあります。両端をノードかラインにスナップしてください。ノード以外の位置で高速道路と一般道路をつなげるのはランプだけです。</translation>
  </message>
  <message>
   <location filename="../../core/network/changes.py" />
   <source>Scenario "{name}", entry {position} of "{key}"</source>
   <translation>シナリオ「{name}」の "{key}" の {position} 番目</translation>
  </message>
  <message>
   <location filename="../../core/network/changes.py" />
   <source>{where}: no road is left open. Check the selection.</source>
   <translation>{where}: 通行できる道路が残りません。選択を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/changes.py" />
   <source>{where}: the roads already have links {ids}, so a selection by them takes both. Give the new links other ids.</source>
   <translation>{where}: リンク {ids} はすでに道路にあるため、この ID で選択すると両方が選ばれます。新しいリンクには別の ID を付けてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>this surface road touches the expressway with no ramp, so traffic can enter or leave there. Unless the expressway ends there, add a ramp or part the two.</source>
   <translation>この一般道路はランプなしで高速道路に接しており、そこから出入りできます。高速道路の端点でなければ、ランプを加えるか、両者を切り離してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>{layer}, {row} (id {link_id})</source>
   <translation>{layer}、{row}（ID {link_id}）</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>The lengths look like {unit}: set the length unit to "{unit}".</source>
   <translation>長さの単位は {unit} のようです。長さの単位を「{unit}」にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>Check the length unit and the layer's CRS.</source>
   <translation>長さの単位とレイヤの CRS を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>lengths are typically {ratio:,.4g} times those of the geometry, a likely unit error.</source>
   <translation>長さがおおむねジオメトリの {ratio:,.4g} 倍で、単位の誤りと思われます。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>the length is {:.2f} km, but the line measures {:.2f} km. Correct one of them.</source>
   <translation>長さは {:.2f} km ですが、線の長さは {:.2f} km です。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>the free speed comes to {:,.1f} km/h. Check its speed, time and length, and their units.</source>
   <translation>自由速度が {:,.1f} km/h になります。速度、所要時間、長さとその単位を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>{layer_name}, {rows}: an island, joined to no other road. Connect it, raise the snapping tolerance, or remove it.</source>
   <translation>{layer_name}、{rows}: ほかの道路とつながっていない孤立部分です。接続する、スナップ許容値を大きくする、または削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>the road ends {:.1f} m from another without joining it. Move its end, correct its node id, or raise the snapping tolerance.</source>
   <translation>この道路はほかの道路の {:.1f} m 手前で終わり、接続していません。端点を動かす、ノード ID を修正する、またはスナップ許容値を大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>It or its neighbour may point the wrong way, or stop short.</source>
   <translation>このリンクか隣のリンクの向きが逆か、途中で切れている可能性があります。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>this {} leads nowhere.</source>
   <translation>この {} は行き止まりです。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>this {} cannot be reached.</source>
   <translation>この {} には到達できません。</translation>
  </message>
  <message>
   <location filename="../../core/network/checks.py" />
   <source>this ramp meets the expressway against its traffic. Check its direction.</source>
   <translation>このランプは高速道路の進行方向と逆向きに接続しています。向きを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/earth.py" />
   <source>{table_name} has no coordinate system, which is needed {need}. Set the layer's CRS, restore its .prj file, or give "crs" in the study.</source>
   <translation>{table_name} に座標系がありませんが、{need}必要です。レイヤの CRS を設定する、.prj ファイルを戻す、またはスタディで "crs" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/earth.py" />
   <source>{table_name}: the coordinates do not fit its coordinate system ({name}). Set the right CRS.</source>
   <translation>{table_name}: 座標がその座標系（{name}）に合いません。正しい CRS を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>a direction that it opens has no capacity or speed. Set them too.</source>
   <translation>新たに通行できるようにした方向に、容量か速度がありません。それらも設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>"{name}" cannot be changed. Close the road, and add another.</source>
   <translation>"{name}" は変更できません。その道路を閉鎖し、別の道路を追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>there is no field "{name}". {advice}</source>
   <translation>フィールド "{name}" はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>"{name}" needs a number of 0 or more.</source>
   <translation>"{name}" には 0 以上の数値が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>"{name}" must stay above 0. To close a road, use "close".</source>
   <translation>"{name}" は 0 より大きくしてください。道路を閉鎖するには "close" を使います。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>capacity is for all lanes together, so "lanes" changes nothing. Change "capacity".</source>
   <translation>容量は全車線の合計なので、"lanes" を変えても何も変わりません。"capacity" を変更してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>"{name}" is blank on some of the links. Set it, then scale it.</source>
   <translation>一部のリンクで「{name}」が空欄です。値を設定してから倍率を掛けてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>"{name}" holds text, which cannot be scaled.</source>
   <translation>"{name}" は文字列なので、倍率を掛けられません。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_edits.py" />
   <source>"{word}" is not known. {advice}</source>
   <translation>「{word}」は使えません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/network/link_match.py" />
   <source>to find the node at each point</source>
   <translation>各点のノードを探すため</translation>
  </message>
  <message>
   <location filename="../../core/network/link_match.py" />
   <source>{name} relies on generated node or link numbers, which shift when the roads are edited. Use the keys that the results show (entry_key and exit_key, or link_key), points such as POINT (x y), or link ids from a field of the road layer.</source>
   <translation>{name} は自動で振られたノード番号またはリンク番号を使っています。この番号は道路を編集するとずれます。結果にあるキー（entry_key と exit_key、または link_key）、POINT (x y) のような座標、または道路レイヤのフィールドにあるリンク ID を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_match.py" />
   <source>to find the road of each count</source>
   <translation>観測地点の道路を探すために</translation>
  </message>
  <message>
   <location filename="../../core/network/link_match.py" />
   <source>{table} does not say where its counts are. Give it a link_id column, or from_node and to_node; or give both it and the roads a geometry.</source>
   <translation>{table} には観測地点の情報がありません。link_id 列か from_node と to_node を加えるか、この表と道路の両方にジオメトリを持たせてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/link_match.py" />
   <source>to read the counts' bearings</source>
   <translation>観測の方位を読むために</translation>
  </message>
  <message>
   <location filename="../../core/network/network.py" />
   <source>{name}, {listed}: other roads join this line, so its toll was shared out by length. If it is paid at one point, put it on a line of its own.</source>
   <translation>{name}、{listed}: この線にはほかの道路が接続しているため、料金を長さで按分しました。1 か所で支払う料金であれば、独立した線に設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/network.py" />
   <source>{name} has no direction field, so every line is one-way, as drawn. If a line stands for both directions, set the default direction to 0 (both ways).</source>
   <translation>{name} には方向のフィールドがないため、すべての線を描画方向の一方通行とします。1 本の線が両方向を表す場合は、方向の既定値を 0（両方向）にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/network.py" />
   <source>{error} Until then, the lengths in its field go unchecked.</source>
   <translation>{error} それまでは、フィールドの長さを点検しません。</translation>
  </message>
  <message>
   <location filename="../../core/network/selection.py" />
   <source>area of a selection</source>
   <translation>選択範囲の区域</translation>
  </message>
  <message>
   <location filename="../../core/network/selection.py" />
   <source>{where}: {roads} has no open link with the id {ids}. Correct the list.</source>
   <translation>{where}: {roads} に、ID が {ids} の通行できるリンクはありません。一覧を直してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/selection.py" />
   <source>{where} selects no link of {roads}. A link must meet all its keys: check each of them, and the coordinate system of any area.</source>
   <translation>{where} は {roads} のリンクを 1 本も選択しません。リンクはすべてのキーを満たす必要があります。各キーと、区域の座標参照系を確かめてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/selection.py" />
   <source>{where}: {roads} has no column "{name}". {advice}</source>
   <translation>{where}: {roads} に列 "{name}" はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/network/selection.py" />
   <source>{where} needs to know where the roads are, and nodes {nodes} of {roads} have no position. Give the links a geometry, or give a table of nodes.</source>
   <translation>{where} には道路の位置が必要ですが、{roads} のノード {nodes} に位置がありません。リンクにジオメトリを与えるか、ノード表を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/selection.py" />
   <source>{where}: no link has {values} in the column "{name}". {advice}</source>
   <translation>{where}: 列 "{name}" が {values} のリンクはありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/network/topology.py" />
   <source>to join the lines' ends</source>
   <translation>線の端点をつなぐために</translation>
  </message>
  <message>
   <location filename="../../core/network/turn_picking.py" />
   <source>Nobody can turn from the first link into the second. Click two links that meet, in the order in which they are driven.</source>
   <translation>1 本目のリンクから 2 本目へは進めません。接続する 2 本のリンクを、走行する順にクリックしてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/turns.py" />
   <source>{roads} has no such turn: the first link must end where the second starts, in the direction of travel. Correct the ids, or remove the row.</source>
   <translation>{roads} にこの右左折はありません。進行方向で、1 本目のリンクの終点が 2 本目の起点でなければなりません。ID を直すか、行を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/turns.py" />
   <source>another row gives this turn another penalty. Keep one.</source>
   <translation>別の行が、この右左折に異なるペナルティを与えています。どちらか一方にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/results/count_fit.py" />
   <source>Counts</source>
   <translation>観測交通量</translation>
  </message>
  <message>
   <location filename="../../core/results/count_fit.py" />
   <source>Correlation</source>
   <translation>相関係数</translation>
  </message>
  <message>
   <location filename="../../core/results/count_fit.py" />
   <source>RMSE</source>
   <translation>RMSE</translation>
  </message>
  <message>
   <location filename="../../core/results/count_fit.py" />
   <source>%RMSE</source>
   <translation>%RMSE</translation>
  </message>
  <message>
   <location filename="../../core/results/count_fit.py" />
   <source>GEH under 5</source>
   <translation>GEH 5 未満</translation>
  </message>
  <message>
   <location filename="../../core/results/export_gmns.py" />
   <source>Toll systems, tariffs and slots are left out.</source>
   <translation>料金システム、料金、時間帯は含まれません。</translation>
  </message>
  <message>
   <location filename="../../core/results/export_gmns.py" />
   <source>The folder also holds {files}, which an import would read as further trips. Move away what does not belong to this network.</source>
   <translation>このフォルダには {files} もあり、インポートすると追加のトリップとして読み込まれます。このネットワークのものでないファイルは別の場所へ移してください。</translation>
  </message>
  <message>
   <location filename="../../core/results/export_tntp.py" />
   <source>TNTP has one class, one period and numbered nodes. Trips are in PCU, lengths in km, and capacities for all the slots' hours. Tariffs are left out.</source>
   <translation>TNTP は車種と時間帯が一つで、ノードは連番です。トリップは PCU、延長は km、容量は全時間帯の合計です。料金は含まれません。</translation>
  </message>
  <message>
   <location filename="../../core/results/export_tntp.py" />
   <source>Roads and turns that are closed to some classes are open to all.</source>
   <translation>一部の車種だけ通れない道路と右左折は、全車種が通れるようになります。</translation>
  </message>
  <message>
   <location filename="../../core/results/export_tntp.py" />
   <source>Every delay curve has become BPR.</source>
   <translation>リンクパフォーマンス関数はすべて BPR になりました。</translation>
  </message>
  <message>
   <location filename="../../core/results/exports.py" />
   <source>Exporting {name}</source>
   <translation>{name} をエクスポート中</translation>
  </message>
  <message>
   <location filename="../../core/results/exports.py" />
   <source>{path} is part of a folder of results. Choose another folder or name.</source>
   <translation>{path} は結果フォルダの一部です。別のフォルダか名前を選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/results/exports.py" />
   <source>The folder also holds {files}, from an earlier export.</source>
   <translation>このフォルダには、以前のエクスポートの {files} も残っています。</translation>
  </message>
  <message>
   <location filename="../../core/results/figures.py" />
   <source>It adds to the total time: {share:.1%} of what the system optimum saves.</source>
   <translation>総走行時間は増えます。増加分は、システム最適による短縮の {share:.1%} に当たります。</translation>
  </message>
  <message>
   <location filename="../../core/results/figures.py" />
   <source>It achieves {share:.1%} of the system optimum's gain in total time.</source>
   <translation>システム最適による総走行時間の短縮の {share:.1%} を達成します。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>money</source>
   <translation>金額</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>No benefit is measured: see the warnings.</source>
   <translation>便益は算定していません。警告を見てください。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The net present value is {npv}. The costs add up to less than 0, so there is no ratio.</source>
   <translation>純現在価値は {npv} です。費用の合計が 0 未満のため、費用便益比はありません。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The net present value is {npv}. Nothing is spent, so there is no ratio.</source>
   <translation>純現在価値は {npv} です。支出がないため、費用便益比はありません。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The benefits exceed the costs: the benefit-cost ratio is {ratio}, and the net present value is {npv}.</source>
   <translation>便益は費用を上回ります。費用便益比は {ratio}、純現在価値は {npv} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The benefits fall short of the costs: the benefit-cost ratio is {ratio}, and the net present value is {npv}.</source>
   <translation>便益は費用を下回ります。費用便益比は {ratio}、純現在価値は {npv} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Tolls do not repay it by {last}: the financial net present value is {npv}.</source>
   <translation>料金収入では{last}年までに償還できません。財務的純現在価値は {npv} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Tolls repay it in {year}: the financial net present value is {npv}.</source>
   <translation>料金収入で{year}年に償還します。財務的純現在価値は {npv} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The financial rate of return is {rates}.</source>
   <translation>財務的内部収益率は {rates} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The financial rate of return is not unique ({rates}), so none is given.</source>
   <translation>財務的内部収益率は一つに定まらないため（{rates}）、示しません。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>No financial rate of return exists: at no rate does income equal cost.</source>
   <translation>財務的内部収益率は存在しません。どの率でも収入と費用が等しくなりません。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>These figures count negative capital, such as a residual value. Without it, the financial net present value is {npv}.</source>
   <translation>これらの値は残存価値などの負の事業費を含みます。これを除くと、財務的純現在価値は {npv} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Only the income of the toll system "{operator}" counts towards that.</source>
   <translation>これには料金体系「{operator}」の収入だけを数えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>In eight draws out of ten, the net present value lies between {npv_p10} (P10) and {npv_p90} (P90), and the ratio between {benefit_cost_ratio_p10} and {benefit_cost_ratio_p90}. The benefits cover the costs in {share:.0%} of the draws.</source>
   <translation>試行の8割で、純現在価値は {npv_p10}（P10）〜{npv_p90}（P90）、費用便益比は {benefit_cost_ratio_p10}〜{benefit_cost_ratio_p90} です。試行の {share:.0%} で便益が費用以上になります。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>In eight draws out of ten, the net present value lies between {npv_p10} (P10) and {npv_p90} (P90).</source>
   <translation>試行の 8 割で、純現在価値は {npv_p10}（P10）から {npv_p90}（P90）の間に入ります。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The present value of the added revenue has a P10 of {revenue_p10}, a P50 of {revenue_p50} and a P90 of {revenue_p90}. Tolls repay the costs in {share:.0%} of the draws. P10 is the low figure: a tenth of the draws fall below it.</source>
   <translation>増収額の現在価値は P10 が {revenue_p10}、P50 が {revenue_p50}、P90 が {revenue_p90} です。試行の {share:.0%} で料金収入により償還できます。P10 は低い側の値で、試行の1割がこれを下回ります。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Prices are real, without inflation, and are discounted to {base_year} at {rate:g}% a year. The project is open from {opens} to {last}.</source>
   <translation>価格は物価上昇を含まない実質価格で、年 {rate:g}% で{base_year}年に割り引いています。供用期間は{opens}〜{last}年です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>This appraises {scenarios}.</source>
   <translation>評価の対象は {scenarios} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>repaid in {share:.0%} of the draws</source>
   <translation>試行の {share:.0%} で償還</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Tolls repay it in</source>
   <translation>料金による償還年</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Not repaid</source>
   <translation>償還できない</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Added revenue, net of tax</source>
   <translation>増収額（税抜）</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Tax</source>
   <translation>税</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Travel time</source>
   <translation>総走行時間</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Running costs</source>
   <translation>走行経費</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Accidents</source>
   <translation>交通事故</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>CO₂</source>
   <translation>CO₂</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Capital</source>
   <translation>事業費</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Yearly cost</source>
   <translation>年間維持管理費</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Toll collection</source>
   <translation>料金収受費</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Value of time</source>
   <translation>時間価値</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Demand</source>
   <translation>需要</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Elasticity</source>
   <translation>弾力性</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>Costs</source>
   <translation>費用</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>cars</source>
   <translation>乗用車類</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>small trucks</source>
   <translation>小型貨物車</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>ordinary trucks</source>
   <translation>普通貨物車</translation>
  </message>
  <message>
   <location filename="../../core/results/investment_words.py" />
   <source>The unit values are those of the cost-benefit manual of Japan's transport ministry (MLIT, 2025, in 2024 prices). They are second-hand: from a third party's transcription, read in December 2026, and not checked against the manual.</source>
   <translation>原単位は国土交通省の費用便益分析マニュアル（2025年、2024年価格）のものです。第三者の転記（2026年12月閲覧）による二次情報で、マニュアルとは照合していません。</translation>
  </message>
  <message>
   <location filename="../../core/results/map_steps.py" />
   <source>{low} to {high}</source>
   <translation>{low}～{high}</translation>
  </message>
  <message>
   <location filename="../../core/results/map_steps.py" />
   <source>Under {limit}</source>
   <translation>{limit} 未満</translation>
  </message>
  <message>
   <location filename="../../core/results/map_steps.py" />
   <source>{limit} or more</source>
   <translation>{limit} 以上</translation>
  </message>
  <message>
   <location filename="../../core/results/map_steps.py" />
   <source>Good: GEH under {limit}</source>
   <translation>良: GEH {limit} 未満</translation>
  </message>
  <message>
   <location filename="../../core/results/map_steps.py" />
   <source>Fair: {low} to {high}</source>
   <translation>可: {low}～{high}</translation>
  </message>
  <message>
   <location filename="../../core/results/map_steps.py" />
   <source>Poor, model too low</source>
   <translation>不良（過小推計）</translation>
  </message>
  <message>
   <location filename="../../core/results/map_steps.py" />
   <source>Poor, model too high</source>
   <translation>不良（過大推計）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>The {model} model gives {modelled} expressway entries, where the ramp survey has {observed}.</source>
   <translation>高速道路の流入台数は、ランプ間調査の {observed} に対し、{model} モデルでは {modelled} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>The {model} model comes close to {share} of the {count:,} traffic counts (GEH under {limit}); {usual}% is a usual target.</source>
   <translation>{model} モデルは、{count:,} 件の観測交通量のうち {share} をよく再現しています（GEH {limit} 未満）。一般的な目標は {usual}% です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>All counts</source>
   <translation>すべての観測値</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Slot: {name}</source>
   <translation>時間帯: {name}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Class: {name}</source>
   <translation>車種: {name}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Difference from counted</source>
   <translation>観測値との差</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>GEH under {limit}</source>
   <translation>GEH {limit} 未満</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>On the line, the model matches the count.</source>
   <translation>線上では推計値と観測値が一致します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>{model}: modelled against counted</source>
   <translation>{model}: 推計値と観測値</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>{model}: where it fits</source>
   <translation>{model}: 地点別の再現性</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Each site shows its worst count.</source>
   <translation>各地点で最も合わない観測値を示します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>All</source>
   <translation>すべて</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Link</source>
   <translation>リンク</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Road</source>
   <translation>道路</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Class and slot</source>
   <translation>車種と時間帯</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>GEH</source>
   <translation>GEH</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Traffic counts</source>
   <translation>交通量の観測値</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>RMSE is the typical error in vehicles, and %RMSE the same as a share of the mean count. GEH weighs an error in an hourly flow against the size of the flow.</source>
   <translation>RMSE は誤差の代表的な大きさ（台）、%RMSE はその平均観測値に対する割合です。GEH は時間交通量の誤差を交通量の大きさに応じて評価します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>The counts that fit worst</source>
   <translation>再現性の低い観測地点</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Expressway entries</source>
   <translation>高速道路の流入台数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Overlap of the distance distributions</source>
   <translation>利用距離分布の重なり</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Correlation over ramp pairs</source>
   <translation>ランプペア別の相関係数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>%RMSE over ramp pairs</source>
   <translation>ランプペア別の %RMSE</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Survey</source>
   <translation>調査</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>Ramp survey</source>
   <translation>ランプ間調査</translation>
  </message>
  <message>
   <location filename="../../core/results/report/agreement.py" />
   <source>How far people go on the expressway</source>
   <translation>高速道路の利用距離</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>The year is {year}.</source>
   <translation>対象年次は {year} 年です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>The roads of {table} are added.</source>
   <translation>{table}の道路を追加します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>Changed on {links}: {edits}.</source>
   <translation>{links} を変更: {edits}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>Closed: {links}.</source>
   <translation>閉鎖: {links}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>The turns of {table} are banned or slowed.</source>
   <translation>{table}の右左折を禁止、または遅れを加えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>Class "{name}" has the trips of {table}.</source>
   <translation>車種「{name}」のトリップは{table}のものです。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>The trips of class "{name}" are multiplied by {scale:.4g}.</source>
   <translation>車種「{name}」のトリップを {scale:.4g} 倍します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>All trips are multiplied by {scale:.4g}.</source>
   <translation>すべてのトリップを {scale:.4g} 倍します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>inside {table}</source>
   <translation>{table}の内側</translation>
  </message>
  <message>
   <location filename="../../core/results/report/changes.py" />
   <source>a table in the study</source>
   <translation>スタディ内の表</translation>
  </message>
  <message>
   <location filename="../../core/results/report/charts.py" />
   <source>Counted vehicles</source>
   <translation>観測交通量（台）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/charts.py" />
   <source>Modelled vehicles</source>
   <translation>推計交通量（台）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/charts.py" />
   <source>Distance on the expressway ({unit})</source>
   <translation>高速道路の利用距離（{unit}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/charts.py" />
   <source>Share of entries (%)</source>
   <translation>流入台数の構成比（%）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/commute.py" />
   <source>Departures in each {step} minutes</source>
   <translation>{step}分ごとの出発台数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/commute.py" />
   <source>Mean travel time (minutes)</source>
   <translation>平均所要時間（分）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/commute.py" />
   <source>Late arrivals</source>
   <translation>遅刻</translation>
  </message>
  <message>
   <location filename="../../core/results/report/commute.py" />
   <source>Mean toll ({currency})</source>
   <translation>平均料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/commute.py" />
   <source>Time of departure</source>
   <translation>出発時刻</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Expressways</source>
   <translation>高速道路</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Ramps</source>
   <translation>ランプ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Surface roads</source>
   <translation>一般道路</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Zone connectors</source>
   <translation>ゾーン接続リンク</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Indicator</source>
   <translation>指標</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Unit</source>
   <translation>単位</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>All figures are for the {period:g}-hour period that the study covers.</source>
   <translation>数値はすべて、スタディが対象とする {period:g} 時間のものです。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>{name} against {baseline}:</source>
   <translation>{name}（{baseline} との比較）:</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>The comparison below has all {count} scenarios.</source>
   <translation>下の比較表に {count} のシナリオすべてを示します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Percentages, benefits and gains are against the baseline, which comes first.</source>
   <translation>変化率と便益は、最初に示す基準ケースとの比較です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Their effects</source>
   <translation>シナリオの効果</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Change from the baseline</source>
   <translation>基準ケースからの変化</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Trips</source>
   <translation>トリップ数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>When people travel</source>
   <translation>時間帯別のトリップ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Toll ({currency})</source>
   <translation>料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>The toll by distance ({vehicle_class}, {slot})</source>
   <translation>距離別の料金（{vehicle_class}、{slot}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Entries in each band of {width:.3g} {unit}</source>
   <translation>{width:.3g} {unit} ごとの流入台数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>By vehicle class</source>
   <translation>車種別</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>By time slot</source>
   <translation>時間帯別</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>By road type</source>
   <translation>道路種別</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>Trips by the number of times that they enter the expressway</source>
   <translation>高速道路への流入回数別のトリップ数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>{name}: {share} of all trips change slot</source>
   <translation>{name}: 全トリップの {share} が時間帯を変えます</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>From zone</source>
   <translation>発ゾーン</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>To zone</source>
   <translation>着ゾーン</translation>
  </message>
  <message>
   <location filename="../../core/results/report/comparison.py" />
   <source>The journeys on which most trips change slot, and the change in each slot</source>
   <translation>時間帯を変えるトリップが多い OD ペアと、時間帯ごとの変化</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>The baseline has not been checked against traffic counts in this report.</source>
   <translation>このレポートでは、基準ケースを観測交通量と照合していません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Is it worth building?</source>
   <translation>整備する価値はあるか</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>In brief</source>
   <translation>概要</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Warnings</source>
   <translation>警告</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Costs and benefits</source>
   <translation>費用と便益</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>How sure is it?</source>
   <translation>どの程度確かか</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>The scenarios</source>
   <translation>シナリオ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>The changes to the roads</source>
   <translation>道路の変更</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>By departure time</source>
   <translation>出発時刻別</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>The search</source>
   <translation>料金の探索</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Traffic and emissions</source>
   <translation>交通量と排出量</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Who gains and who pays</source>
   <translation>便益と負担の分布</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>In detail</source>
   <translation>詳細</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Agreement with today's traffic</source>
   <translation>現況再現性</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Inputs</source>
   <translation>入力条件</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Convergence</source>
   <translation>収束状況</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Terms</source>
   <translation>用語</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Toll appraisal, made with Tollscape {version} on {date}</source>
   <translation>料金施策の評価（Tollscape {version}、{date} 作成）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>The models</source>
   <translation>モデル</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Validation of the baseline, made with Tollscape {version} on {date}</source>
   <translation>基準ケースの現況再現性（Tollscape {version}、{date} 作成）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Toll study</source>
   <translation>料金スタディ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>Not every calculation converged. Do not rely on these figures: see the warnings.</source>
   <translation>収束していない計算があります。これらの数値は信頼できません。警告を見てください。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/document.py" />
   <source>There were none.</source>
   <translation>ありません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Trips also choose their time slot, with a sensitivity of {theta:.4g} a minute.</source>
   <translation>トリップは時間帯も選択し、その感度は 1 分あたり {theta:.4g} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Trips keep their time slots.</source>
   <translation>トリップの時間帯は固定です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>At equal cost, a slot draws trips in proportion to its hours.</source>
   <translation>費用が同じなら、トリップは時間帯の長さに比例して集まります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Each {unit} costs {cost:.4g} minutes more.</source>
   <translation>1 {unit} につき {cost:.4g} 分の費用を加えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Trips answer to their cost, with these elasticities: {elasticities}.</source>
   <translation>トリップ数は費用に応じて変わります。弾力性は {elasticities} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The number of trips between two zones is fixed.</source>
   <translation>ゾーン間のトリップ数は一定です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>{trips_assigned:,.0f} trips are on the roads. {trips_intrazonal:,.0f} more stay within their zone and {trips_unassigned:,.0f} have no route; those are in no figure here.</source>
   <translation>道路に配分したのは {trips_assigned:,.0f} トリップです。このほかの内々 {trips_intrazonal:,.0f} トリップと、経路のない {trips_unassigned:,.0f} トリップは、どの数値にも含まれません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Value of time ({currency} a minute)</source>
   <translation>時間価値（{currency}／分）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Emission curves</source>
   <translation>排出係数式</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Car units a vehicle</source>
   <translation>乗用車換算係数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Trip table multiplied by</source>
   <translation>OD 表の倍率</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Dislike of each slot (minutes)</source>
   <translation>時間帯の不効用（分）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>{name} ({hours:g} h)</source>
   <translation>{name}（{hours:g} 時間）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The time slots are {slots}.</source>
   <translation>時間帯は {slots} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Vehicle classes</source>
   <translation>車種区分</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The network, with each direction counted</source>
   <translation>ネットワーク（方向別に計上）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Links</source>
   <translation>リンク数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>By OD pair</source>
   <translation>OD ペア別</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The study's own</source>
   <translation>スタディ独自</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>File</source>
   <translation>ファイル</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Start of its SHA-256 checksum</source>
   <translation>SHA-256 チェックサムの先頭</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Input files</source>
   <translation>入力ファイル</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>How the tables were read</source>
   <translation>表の読み取り方</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Converged</source>
   <translation>収束</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Iterations</source>
   <translation>反復回数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Route-set gap</source>
   <translation>経路集合ギャップ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Yes</source>
   <translation>はい</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Not an equilibrium</source>
   <translation>均衡ではない</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>No</source>
   <translation>いいえ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The route-set gap says how much dearer the routes on offer are than the best in the network.</source>
   <translation>経路集合ギャップは、選択肢の経路がネットワーク上の最良の経路よりどれだけ高費用かを表します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The gap says how far traffic is from a balance between choices and congestion.</source>
   <translation>ギャップは、選択と混雑の均衡からどれだけ離れているかを表します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The study asks for {gap:.0e} or less.</source>
   <translation>このスタディの目標は {gap:.0e} 以下です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Expressway users and entries</source>
   <translation>高速道路の利用台数と流入台数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>A user is a trip that enters the expressway at least once. Each time is an entry, and mean distance is the charged distance of an entry.</source>
   <translation>利用台数は、高速道路に 1 回以上入るトリップの数です。入るたびに流入 1 台と数え、平均利用距離は流入 1 回あたりの課金距離です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Time benefit</source>
   <translation>時間短縮便益</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The travel time saved, at each traveller's value of time. It ignores tolls.</source>
   <translation>短縮された所要時間を、各利用者の時間価値で換算したものです。料金は含みません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Travellers' net gain</source>
   <translation>利用者の純便益</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The change in consumer surplus: what travellers gain or lose in time, tolls and choice of route and slot, as money. It includes the time benefit, so do not add them.</source>
   <translation>消費者余剰の変化です。時間、料金、経路と時間帯の選択による利用者の損得を金額で表します。時間短縮便益を含むため、両者を足してはいけません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Net gain plus added revenue</source>
   <translation>純便益と増収の合計</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>The gain to travellers and operator together, before any costs of collection or pollution.</source>
   <translation>利用者と事業者を合わせた便益です。徴収費用や環境の費用は引いていません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Car units</source>
   <translation>乗用車換算台数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Passenger car units (PCU): vehicles weighted by the road space that they take.</source>
   <translation>乗用車換算台数（PCU）は、車両を道路の占有度で重み付けした台数です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>CO₂ and NOx</source>
   <translation>CO₂ と NOx</translation>
  </message>
  <message>
   <location filename="../../core/results/report/inputs.py" />
   <source>Exhaust of warm engines at each road's mean speed. The preset curves are from the EMEP/EEA guidebook. Another choice of curve can reverse the sign of a change in NOx.</source>
   <translation>各道路の平均速度における暖機後の排出量です。既定の式は EMEP/EEA ガイドブックによります。式の選び方によっては NOx の増減が逆になることがあります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Year by year, not discounted</source>
   <translation>年ごとの額（割引前）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The discounted sum up to each year</source>
   <translation>各年までの累計（割引後）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Benefits</source>
   <translation>便益</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The operator's account</source>
   <translation>事業者の収支</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Present values in {year}</source>
   <translation>{year}年の現在価値</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>"{name}" against "{baseline}"</source>
   <translation>「{name}」（基準は「{baseline}」）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The effects are those of {pairs}, interpolated between those years and held outside.</source>
   <translation>効果は {pairs} のものです。その間の年は補間し、前後の年は一定とします。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The effects are those of {pairs} in every year: traffic does not grow.</source>
   <translation>効果は毎年 {pairs} のものとします。交通量の伸びは見込みません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>A year is {factor} times the modelled period.</source>
   <translation>1年は対象時間の {factor} 倍です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The first years have {shares} of the effects.</source>
   <translation>供用当初の各年の効果は {shares} とします。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Collection costs {share:g}% of the added revenue.</source>
   <translation>料金収受費は増収額の {share:g}% です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>By the Japanese manual's method, the benefits are savings in time, running costs and accidents. Tolls are a transfer, and are left out.</source>
   <translation>費用便益分析マニュアルの方法では、便益は走行時間短縮、走行経費減少、交通事故減少です。料金は移転なので含めません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Travellers' net gain counts their time and their tolls. What they pay comes back as revenue and tax, so nothing is counted twice.</source>
   <translation>利用者の純便益には時間と料金を含みます。支払われた料金は収入と税として戻るので、二重計上はありません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Not valued: {effects}.</source>
   <translation>評価していないもの: {effects}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>A tonne of CO₂ costs {price}.</source>
   <translation>CO₂ 1トンの価格は {price} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The classes are valued as {classes}. Surface roads count as dense urban roads of {lanes} lanes, and a major junction is one where three or more of them meet.</source>
   <translation>車種の対応は {classes} です。一般道路は市街地（DID）の{lanes}車線道路とし、3本以上が交わる点を主要交差点とします。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>P10 is the low figure: a tenth of the draws fall below it. Lenders often call that one P90, because nine tenths exceed it. Amounts are present values.</source>
   <translation>P10 は低い側の値で、試行の1割がこれを下回ります。9割が上回るため、金融機関はこれを P90 と呼ぶことがあります。金額は現在価値です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The range of the answer</source>
   <translation>結果の幅</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Each bar moves one input, with the others at their likely values.</source>
   <translation>各棒は、他を最頻値にしたまま1つの入力を動かした結果です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>What is uncertain</source>
   <translation>不確実な入力</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Low</source>
   <translation>低位</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>Likely</source>
   <translation>最頻</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>High</source>
   <translation>高位</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>There are {draws:,} Latin hypercube draws, with the seed {seed}, from independent triangular distributions. The range covers these inputs only, not errors of the model.</source>
   <translation>互いに独立な三角分布から、ラテン超方格法（シード {seed}）で {draws:,} 回試行しました。この幅はこれらの入力だけによるもので、モデルの誤差は含みません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The manual's values of time are held, so another one changes only the traffic.</source>
   <translation>マニュアルの時間価値原単位は固定なので、時間価値の変動は交通量だけに影響します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The model solved every draw.</source>
   <translation>すべての試行をモデルで計算しました。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment.py" />
   <source>The model solved {solves} points, and the other draws are interpolated. On the last points solved, the interpolation was off by at most {npv} in net present value and {revenue} in revenue. Other draws may be further off.</source>
   <translation>{solves} 点をモデルで計算し、残りの試行は補間しました。最後に計算した点での補間誤差は、純現在価値で最大 {npv}、収入で最大 {revenue} でした。他の試行の誤差はこれより大きいことがあります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment_charts.py" />
   <source>Added revenue</source>
   <translation>増収額</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment_charts.py" />
   <source>Benefits less costs</source>
   <translation>便益−費用</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment_charts.py" />
   <source>Revenue less costs</source>
   <translation>収入−費用</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment_charts.py" />
   <source>At its low value</source>
   <translation>低位のとき</translation>
  </message>
  <message>
   <location filename="../../core/results/report/investment_charts.py" />
   <source>At its high value</source>
   <translation>高位のとき</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Traffic over capacity: above 1, a road is overloaded. Wider lines carry more.</source>
   <translation>混雑度（交通量／容量）。1 を超えると容量超過です。線が太いほど交通量が多くなります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>{name}: congestion</source>
   <translation>{name}: 混雑度</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>These maps are of the busiest slot, "{slot}".</source>
   <translation>地図は最も混雑する時間帯「{slot}」のものです。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Outlying roads are beyond their edges.</source>
   <translation>周辺部の道路は地図の範囲外です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Other capacity or speed</source>
   <translation>容量・速度の変更</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>The widest line is a change of {most} car units; under {least:g} is not drawn.</source>
   <translation>最も太い線は {most} PCU の変化です。{least:g} 未満は描いていません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Less traffic</source>
   <translation>交通量の減少</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>More traffic</source>
   <translation>交通量の増加</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>{name}: change in traffic from {baseline}</source>
   <translation>{name}: {baseline} からの交通量の変化</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>{name}: CO₂, in kg for each {unit} of road</source>
   <translation>{name}: CO₂（道路 1 {unit} あたり kg）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>{name}: NOx, in kg for each {unit} of road</source>
   <translation>{name}: NOx（道路 1 {unit} あたり kg）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>{name}: net gain a trip ({currency})</source>
   <translation>{name}: 1 トリップあたりの純便益（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>{name}: toll paid a trip ({currency})</source>
   <translation>{name}: 1 トリップあたりの支払料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Trips from zones that gain</source>
   <translation>得をするゾーン発のトリップ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Trips from zones that lose</source>
   <translation>損をするゾーン発のトリップ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Best-off zone</source>
   <translation>便益が最大のゾーン</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Worst-off zone</source>
   <translation>便益が最小のゾーン</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Net gain a trip, in {currency}</source>
   <translation>1 トリップあたりの純便益（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Each trip belongs to the zone where it starts, and means are over all trips, whether or not they pay. A net gain counts tolls and time together; below 0 it is a loss.</source>
   <translation>トリップは発ゾーンで集計し、平均は料金を払うかどうかによらず全トリップについて求めます。純便益は料金と時間を合わせたもので、負の値は損失です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>New road</source>
   <translation>新設道路</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>Closed road</source>
   <translation>閉鎖した道路</translation>
  </message>
  <message>
   <location filename="../../core/results/report/maps.py" />
   <source>{amount} (zone {zone})</source>
   <translation>{amount}（ゾーン {zone}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>In the baseline, "{name}", {trips} trips take {hours} vehicle hours and pay {revenue} {currency} in tolls.</source>
   <translation>基準ケース「{name}」では、{trips} トリップの総走行時間は {hours} 台・時、支払う料金は {revenue} {currency} です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Counting tolls and time, travellers gain {amount} {currency} a trip on average.</source>
   <translation>料金と時間を合わせると、利用者は 1 トリップあたり平均 {amount} {currency} の得になります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Counting tolls and time, travellers lose {amount} {currency} a trip on average.</source>
   <translation>料金と時間を合わせると、利用者は 1 トリップあたり平均 {amount} {currency} の損になります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>{priced_off} trips are priced off, and {induced} are induced.</source>
   <translation>{priced_off} トリップが取りやめになり、{induced} トリップが誘発されます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Change (%)</source>
   <translation>変化率（%）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Revenue rises by {by}.</source>
   <translation>料金収入は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Revenue falls by {by}.</source>
   <translation>料金収入は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Revenue barely changes.</source>
   <translation>料金収入はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Expressway use rises by {by}.</source>
   <translation>高速道路の利用は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Expressway use falls by {by}.</source>
   <translation>高速道路の利用は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Expressway use barely changes.</source>
   <translation>高速道路の利用はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Travel time rises by {by}.</source>
   <translation>総走行時間は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Travel time falls by {by}.</source>
   <translation>総走行時間は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>Travel time barely changes.</source>
   <translation>総走行時間はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>CO₂ rises by {by}.</source>
   <translation>CO₂ は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>CO₂ falls by {by}.</source>
   <translation>CO₂ は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/outcome.py" />
   <source>CO₂ barely changes.</source>
   <translation>CO₂ はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The constraints:</source>
   <translation>制約:</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>There were no constraints.</source>
   <translation>制約はありません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The best found with each number of toll points</source>
   <translation>課金箇所の数ごとの最良の料金</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The frontier against {objective}</source>
   <translation>{objective}に対するフロンティア</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The sweep</source>
   <translation>感度分析</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The system optimum routes all traffic for the least total time. Its gain is the time that it saves against the baseline, or against the varied scenario if that has other roads. A share below 0 means that a tariff adds time.</source>
   <translation>システム最適は、総走行時間が最小になるように全交通を配分します。その効果は基準ケースからの短縮時間です（探索するシナリオの道路が異なる場合は、そのシナリオからの短縮時間）。割合が負なら、その料金は時間を増やします。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The search sought {objective}, and solved every allowed tariff: {count:,} in all.</source>
   <translation>{objective}を目的に、許されるすべての料金（{count:,} 通り）を計算しました。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The search sought {objective}. Its answer is the best of {count:,} tariffs that it solved, and not a proven optimum.</source>
   <translation>{objective}を目的に探索しました。解は計算した {count:,} 通りの料金のうち最良のもので、最適性の証明はありません。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>At most {count} links could be tolled.</source>
   <translation>課金できるリンクは最大 {count} 本です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>None met the constraints: {reason}.</source>
   <translation>制約を満たす料金はありません: {reason}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>the {aim}</source>
   <translation>{aim}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>{words} for "{system}"</source>
   <translation>「{system}」の{words}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>link</source>
   <translation>リンク</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>class</source>
   <translation>車種</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>slot</source>
   <translation>時間帯</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Amount</source>
   <translation>値</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>One for each</source>
   <translation>変数の単位</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Allowed values</source>
   <translation>許される値</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Step</source>
   <translation>刻み</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>What was varied</source>
   <translation>変化させた項目</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Revenue of at least {amount} {currency}</source>
   <translation>料金収入 {amount} {currency} 以上</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Revenue after tax of at least {amount} {currency}</source>
   <translation>税抜きの料金収入 {amount} {currency} 以上</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Revenue after tax of at least {amount} {currency}, to repay the road</source>
   <translation>償還のため、税抜きの料金収入 {amount} {currency} 以上</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>At least {share} of the greatest revenue found</source>
   <translation>見つかった最大収入の {share} 以上</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>The investment is repaid by {year}</source>
   <translation>{year}年までに償還する</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Volume/capacity of at most {limit:g} on {links}</source>
   <translation>{links}の混雑度 {limit:g} 以下</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Slots in order of price: {slots}</source>
   <translation>料金の安い順の時間帯: {slots}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>the expressways and other tolled roads</source>
   <translation>高速道路とその他の有料道路</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>the selected links ({rules})</source>
   <translation>選択したリンク（{rules}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Tariff</source>
   <translation>料金</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Feasible</source>
   <translation>制約を満たす</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>vehicle hours</source>
   <translation>台・時</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Revenue</source>
   <translation>料金収入</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>Share of the system optimum's gain</source>
   <translation>システム最適の効果に対する割合</translation>
  </message>
  <message>
   <location filename="../../core/results/report/search.py" />
   <source>({shown} of {count} rows)</source>
   <translation>（{count} 行のうち {shown} 行）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>No tolls.</source>
   <translation>料金なし。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>The tolls, in {currency}</source>
   <translation>料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>The tolls</source>
   <translation>料金</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Users</source>
   <translation>利用台数</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>By toll system</source>
   <translation>料金体系別</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Toll system</source>
   <translation>料金体系</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{system}: {rules}</source>
   <translation>{system}: {rules}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Free.</source>
   <translation>無料。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Links charge what the roads' toll field says.</source>
   <translation>リンクでは、道路の料金フィールドの額を徴収します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} an entry.</source>
   <translation>1 回あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} a link.</source>
   <translation>1 リンクあたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} to enter the cordon.</source>
   <translation>コードンへの流入 1 回あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} to enter or leave the cordon.</source>
   <translation>コードンへの流入・流出 1 回あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} to enter the area or to start in it.</source>
   <translation>区域への流入、または区域内からの出発 1 回あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} a {unit}.</source>
   <translation>1 {unit} あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>The rate a {unit} is multiplied by {amount}.</source>
   <translation>1 {unit} あたりの料率を {amount} 倍します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Beyond {distance} {units}, {share:.0%} of that.</source>
   <translation>{distance} {units} を超える分は、その {share:.0%}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Each {unit} counts as the field "{field}" says.</source>
   <translation>各 1 {unit} は、フィールド "{field}" の値に従って数えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Distance is rounded to {amount} {units}.</source>
   <translation>距離は {amount} {units} 単位に丸めます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} up to {distance} {units}</source>
   <translation>{distance} {units} まで {amount}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>{amount} beyond</source>
   <translation>それ以上は {amount}</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>By distance: {bands}.</source>
   <translation>距離帯別: {bands}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>By link: {amounts}.</source>
   <translation>リンク別: {amounts}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Tax of {amount}% is added.</source>
   <translation>{amount}% の税を加えます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Rounded to {amount}.</source>
   <translation>{amount} 単位で丸めます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Over {limit}, rounded down to {step}.</source>
   <translation>{limit} を超える額は {step} 単位に切り捨てます。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>At least {amount}.</source>
   <translation>下限は {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>At most {amount}.</source>
   <translation>上限は {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Multiplied by {amount}.</source>
   <translation>{amount} 倍します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Class "{name}" pays {amount} times that.</source>
   <translation>車種「{name}」はその {amount} 倍です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Then rounded to {amount}.</source>
   <translation>その後、{amount} 単位に四捨五入します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>Link tolls are multiplied by {amount}.</source>
   <translation>リンク料金は {amount} 倍します。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>That is for departures from {first} to {last}; others pay {share:g}% of it.</source>
   <translation>これは {first}〜{last} の出発に適用し、それ以外はその {share:g}% です。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>The toll varies with the time, by the scheme "{scheme}".</source>
   <translation>料金は方式 "{scheme}" により時刻とともに変わります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>A minute of delay costs {amount}.</source>
   <translation>遅れ1分あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>the study</source>
   <translation>スタディ</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>The ramp pairs listed in {file} have tolls of their own.</source>
   <translation>{file} に記載のランプペアには個別の料金があります。</translation>
  </message>
  <message>
   <location filename="../../core/results/report/tariffs.py" />
   <source>For class "{name}": {rules}</source>
   <translation>車種「{name}」: {rules}</translation>
  </message>
  <message>
   <location filename="../../core/results/result.py" />
   <source>Writing the results</source>
   <translation>結果を出力中</translation>
  </message>
  <message>
   <location filename="../../core/results/result.py" />
   <source>SKETCH TRIPS: {}</source>
   <translation>概略トリップ: {}</translation>
  </message>
  <message>
   <location filename="../../core/results/result_folder.py" />
   <source>You have edited {files}, so that stays, but it is of earlier results.</source>
   <translation>{files} は編集されているため残しますが、以前の結果のものです。</translation>
  </message>
  <message>
   <location filename="../../core/results/saved.py" />
   <source>The results in {folder} were written without {file}, and this needs it. Run the study again with "gpkg" among the formats.</source>
   <translation>{folder} の結果は {file} なしで書き出されていますが、この処理には必要です。形式に "gpkg" を含めて再実行してください。</translation>
  </message>
  <message>
   <location filename="../../core/results/saved.py" />
   <source>The results in {folder} were written without tables that this needs: {names}. Run the study again with those tables, or with all.</source>
   <translation>{folder} の結果には、この処理に必要な表がありません: {names}。これらの表、またはすべての表を指定して再実行してください。</translation>
  </message>
  <message>
   <location filename="../../core/results/saved.py" />
   <source>{folder} holds no complete results. Run the study again.</source>
   <translation>{folder} に完全な結果がありません。スタディをもう一度計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/results/tables.py" />
   <source>The baseline was not validated. {fault}</source>
   <translation>基準ケースを観測値と照合しませんでした。{fault}</translation>
  </message>
  <message>
   <location filename="../../core/results/tables.py" />
   <source>{trips:,.1f} trips have no route and are not assigned ({pairs}). The table of unassigned trips lists them. Look for gaps, one-way and closed links.</source>
   <translation>{trips:,.1f} トリップは経路がなく、配分していません（{pairs}）。未配分トリップの表に一覧があります。途切れ、一方通行、通行止めを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/search/best_so_far.py" />
   <source>{path} could not be removed, and may not hold the best tariff.</source>
   <translation>{path} を削除できませんでした。最良の料金が入っていない可能性があります。</translation>
  </message>
  <message>
   <location filename="../../core/search/best_so_far.py" />
   <source>best so far</source>
   <translation>現時点の最良</translation>
  </message>
  <message>
   <location filename="../../core/search/best_so_far.py" />
   <source>none feasible yet</source>
   <translation>制約を満たす料金はまだありません</translation>
  </message>
  <message>
   <location filename="../../core/search/best_so_far.py" />
   <source>best so far: {figure} {value}</source>
   <translation>これまでの最良: {figure} {value}</translation>
  </message>
  <message>
   <location filename="../../core/search/evaluator.py" />
   <source>optimize: "max_vc" has no expressway or tolled link to watch. Name some in "max_vc_links".</source>
   <translation>optimize: "max_vc" の対象となる高速道路や有料リンクがありません。"max_vc_links" で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/search/goals.py" />
   <source>{name}: the revenue is {value:,.0f}, which is {share:.2%} under {bound:,.0f}</source>
   <translation>{name}: 料金収入は {value:,.0f} で、{bound:,.0f} を {share:.2%} 下回ります</translation>
  </message>
  <message>
   <location filename="../../core/search/goals.py" />
   <source>{name}: the revenue is {value:,.0f} after tax, which is {share:.2%} under {bound:,.0f}</source>
   <translation>{name}: 税抜きの料金収入は {value:,.0f} で、{bound:,.0f} を {share:.2%} 下回ります</translation>
  </message>
  <message>
   <location filename="../../core/search/goals.py" />
   <source>{name}: the income covers {value:.1%} of the costs by that year</source>
   <translation>{name}: その年までの収入は費用の {value:.1%} です</translation>
  </message>
  <message>
   <location filename="../../core/search/goals.py" />
   <source>{name}: volume/capacity reaches {value:.3f}, which is {share:.2%} over {bound:g}</source>
   <translation>{name}: 混雑度は {value:.3f} に達し、{bound:g} を {share:.2%} 上回ります</translation>
  </message>
  <message>
   <location filename="../../core/search/goals.py" />
   <source>{trips:,.0f} trips are not offered a cheaper route that they would take</source>
   <translation>{trips:,.0f} トリップに、本来選ぶはずの安い経路が提示されていません</translation>
  </message>
  <message>
   <location filename="../../core/search/goals.py" />
   <source>the model did not converge</source>
   <translation>モデルが収束しませんでした</translation>
  </message>
  <message>
   <location filename="../../core/search/risk/draws.py" />
   <source>Testing the risk: solve {count}</source>
   <translation>リスクを分析中: 計算 {count}</translation>
  </message>
  <message>
   <location filename="../../core/search/risk/risk.py" />
   <source>The {model} model has no elastic demand. Remove "elasticity" from the risk, or choose another model.</source>
   <translation>{model} モデルは需要変動を扱えません。リスクから "elasticity" を除くか、別のモデルを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/search/risk/risk.py" />
   <source>Some draws of the risk did not converge. Do not rely on the range. Allow more iterations, or narrow the range of demand.</source>
   <translation>リスク分析に収束しなかった試行があります。この幅は信頼できません。反復回数を増やすか、需要の幅を狭めてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/risk/risk.py" />
   <source>The likely "{name}" of the risk, {likely:g}, is not the study's own. The range is centred on it, and the main figures are not.</source>
   <translation>リスクの "{name}" の最頻値 {likely:g} は、スタディの値と異なります。幅はこの値を中心としますが、主な数値はそうではありません。</translation>
  </message>
  <message>
   <location filename="../../core/search/risk/risk.py" />
   <source>The risk's "value_of_time" changes what drivers choose, but time is still valued at the preset's rates. The range of the benefits leaves out any doubt about those.</source>
   <translation>リスクの "value_of_time" は運転者の選択を変えますが、時間はプリセットの原単位で評価されたままです。便益の幅に、原単位の不確実性は含まれません。</translation>
  </message>
  <message>
   <location filename="../../core/search/route_repair.py" />
   <source>Adding the missing routes</source>
   <translation>不足している経路を追加しています</translation>
  </message>
  <message>
   <location filename="../../core/search/search.py" />
   <source>Solving the system optimum</source>
   <translation>システム最適を計算中</translation>
  </message>
  <message>
   <location filename="../../core/search/search.py" />
   <source>Solving the baseline</source>
   <translation>基準ケースを計算中</translation>
  </message>
  <message>
   <location filename="../../core/search/search.py" />
   <source>system_optimum routes traffic without regard to tolls, so this search says nothing about drivers. Choose another model.</source>
   <translation>system_optimum は料金を考慮せずに交通を配分するため、この探索からは利用者の反応は分かりません。別のモデルを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/search/search.py" />
   <source>Solving the scenarios</source>
   <translation>シナリオを計算中</translation>
  </message>
  <message>
   <location filename="../../core/search/search.py" />
   <source>optimize: "{name}" and its baseline "{baseline}" do not carry the same trips, so there is no {objective} to measure. Choose another baseline or objective.</source>
   <translation>optimize: 「{name}」とその基準ケース「{baseline}」ではトリップが異なるため、{objective} を計測できません。別の基準ケースか目的を選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/search/search.py" />
   <source>optimize: toll points, and tolls on more than {count} links, are found by gradients, and an investment's figures have none. Choose another objective, or fewer links.</source>
   <translation>optimize: 課金地点の選択と {count} 本を超えるリンクの料金は勾配で求めますが、投資評価の指標には勾配がありません。別の目的を選ぶか、リンクを減らしてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/search.py" />
   <source>optimize: toll points, and tolls on more than {count} links, are found by gradients, and the "{model}" model has none. Choose another model, or a grid on a few links.</source>
   <translation>optimize: 課金箇所の選択と {count} 本を超えるリンクの料金は勾配で求めますが、"{model}" モデルには勾配がありません。別のモデルを選ぶか、少数のリンクで総当たりを使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/search/space.py" />
   <source>optimize: the grid has {count:,} patterns, and may have from 1 to {most:,}. Change the levels, or use the gradient method.</source>
   <translation>optimize: パターン数は {count:,} ですが、1～{most:,} にする必要があります。水準を変えるか、勾配法を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/search/space.py" />
   <source>optimize: {variables:,} variables are too many for a grid. Use the gradient method.</source>
   <translation>optimize: 変数 {variables:,} 個は総当たりには多すぎます。勾配法を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/search/space.py" />
   <source>optimize: two variables both set "{name}". Remove one.</source>
   <translation>optimize: 2 つの変数がどちらも「{name}」を設定しています。一方を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/search/space.py" />
   <source>optimize: "{floor}" is always above "{cap}". Change their bounds.</source>
   <translation>optimize: 「{floor}」が常に「{cap}」を上回ります。範囲を変更してください。</translation>
  </message>
  <message>
   <location filename="../../core/search/space.py" />
   <source>optimize: the bounds leave no tariff that keeps the order. Widen them.</source>
   <translation>optimize: この範囲には順序を満たす料金がありません。範囲を広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/stages.py" />
   <source>Finding the greatest revenue</source>
   <translation>最大の料金収入を探索中</translation>
  </message>
  <message>
   <location filename="../../core/search/stages.py" />
   <source>Searching for the best tariff</source>
   <translation>最良の料金を探索中</translation>
  </message>
  <message>
   <location filename="../../core/search/stages.py" />
   <source>Tracing the frontier</source>
   <translation>フロンティアを探索中</translation>
  </message>
  <message>
   <location filename="../../core/search/stages.py" />
   <source>There is no frontier: no point meets the constraints.</source>
   <translation>フロンティアはありません。制約を満たす点がありません。</translation>
  </message>
  <message>
   <location filename="../../core/search/stages.py" />
   <source>Sweeping {amount}</source>
   <translation>{amount} の感度を分析中</translation>
  </message>
  <message>
   <location filename="../../core/search/trials.py" />
   <source>The cluster failed ({error}). Run the search again to resume it.</source>
   <translation>クラスタで障害が起きました（{error}）。もう一度探索を実行すると再開します。</translation>
  </message>
  <message>
   <location filename="../../core/search/trials.py" />
   <source>not yet rounded</source>
   <translation>端数処理前</translation>
  </message>
  <message>
   <location filename="../../core/search/variables.py" />
   <source>optimize: "{name}" has {count:,} multiples of its step between its bounds. Change the step.</source>
   <translation>optimize: 「{name}」の範囲内にある刻みの倍数は {count:,} 個です。刻みを変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>{count} of the tariffs tried did not converge and were passed over. Allow the model more iterations.</source>
   <translation>試した料金のうち {count} 件は収束しなかったため除きました。モデルの反復回数の上限を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>No tariff that was tried meets the constraints. The closest fails on {reason}. Relax that constraint, or widen the bounds.</source>
   <translation>試した料金はどれも制約を満たしません。最も近いものの違反は次のとおりです。{reason}。その制約を緩めるか、範囲を広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>The search stopped at its limit of {count} iterations, so a better tariff may be near. Raise max_iterations under optimize; the search resumes where it stopped.</source>
   <translation>探索は反復回数の上限 {count} 回で止まったため、近くにより良い料金があるかもしれません。optimize の max_iterations を増やすと、止まったところから再開します。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>The best tariff found has {amounts} at the upper bound. A higher one may do better.</source>
   <translation>見つかった最良の料金は {amounts} が上限に達しています。上限を上げると、より良くなるかもしれません。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>The order of slots was not applied: it binds only amounts that vary by slot.</source>
   <translation>時間帯の順序は適用されませんでした。時間帯別に変える金額だけが対象です。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>The objective was the same for every tariff tried. Check that the variables change a toll that somebody pays, and that the model responds to tolls.</source>
   <translation>試したどの料金でも目的関数の値は同じでした。変数が実際に支払われる料金を変えるか、モデルが料金に反応するかを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>Scenario "{name}" meets the constraints. Keep it, or change the bounds, steps or order so that they allow it.</source>
   <translation>シナリオ「{name}」は制約を満たしています。そのまま使うか、その料金を選べるように範囲・刻み・順序を変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>Scenario "{name}" does better than the best tariff found. {figure}: {value}, against {best}. Keep it, or change the bounds, steps or order so that they allow it.</source>
   <translation>シナリオ「{name}」は、見つかった最良の料金より良い結果です。{figure}は {best} に対して {value} です。そのまま使うか、その料金を選べるように範囲・刻み・順序を変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>No tariff is recommended: under the best one found, {trips:,.0f} trips are not offered a cheaper route that they would take. Set the reference times to "auto", or search with the equilibrium model.</source>
   <translation>推奨できる料金はありません。見つかった最良の料金では、{trips:,.0f} トリップに、本来選ぶはずの安い経路が提示されていません。基準所要時間を "auto" にするか、均衡モデルで探索してください。</translation>
  </message>
  <message>
   <location filename="../../core/search/warnings.py" />
   <source>The answer rests on {trips:,.0f} trips that have no way round the tolls. Their number is fixed, so they would pay any price, and the revenue from a higher toll is overstated. Give their classes an "elasticity", or add the free roads that they have.</source>
   <translation>この解は、料金を避ける経路のない {trips:,.0f} トリップに依存しています。トリップ数が固定のため、いくらでも支払うことになり、値上げによる収入は過大です。その車種に "elasticity" を与えるか、実際にある無料の道路を追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/solving/cases.py" />
   <source>This study</source>
   <translation>このスタディ</translation>
  </message>
  <message>
   <location filename="../../core/solving/cluster.py" />
   <source>A cluster needs Dask.</source>
   <translation>クラスタには Dask が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/solving/cluster.py" />
   <source>No Dask scheduler answers at {address} ({error}). Check the address.</source>
   <translation>{address} の Dask スケジューラが応答しません（{error}）。アドレスを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/solving/cluster.py" />
   <source>The cluster has no workers left. Start some, and try again.</source>
   <translation>クラスタにワーカーが残っていません。ワーカーを起動して、もう一度試してください。</translation>
  </message>
  <message>
   <location filename="../../core/solving/cluster.py" />
   <source>The Dask worker {address} needs Tollscape {version}. Install it there.</source>
   <translation>Dask ワーカー {address} には Tollscape {version} が必要です。インストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/solving/cluster.py" />
   <source>The Dask cluster has no workers. Start one with: dask worker ADDRESS</source>
   <translation>Dask クラスタにワーカーがありません。次で起動してください: dask worker ADDRESS</translation>
  </message>
  <message>
   <location filename="../../core/solving/journal.py" />
   <source>Could not write the journal {path}: {reason}. Check that the folder can be written and that the disk has room, then start again to resume.</source>
   <translation>ジャーナル {path} を書き込めませんでした: {reason}。フォルダに書き込めること、ディスクに空きがあることを確認し、もう一度実行すると再開します。</translation>
  </message>
  <message>
   <location filename="../../core/solving/prepare.py" />
   <source>The {model} model makes no skims. Run it without them.</source>
   <translation>{model} モデルはゾーン間の時間・距離・料金を出力しません。指定せずに計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/solving/prepare.py" />
   <source>This needs a static model, and "{model}" is not one. Choose another.</source>
   <translation>これには静的モデルが必要ですが、「{model}」は静的モデルではありません。別のモデルを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/solving/prepare.py" />
   <source>Building the network</source>
   <translation>ネットワークを構築中</translation>
  </message>
  <message>
   <location filename="../../core/solving/scenarios.py" />
   <source>Solved {count} of {total} scenarios</source>
   <translation>{total} 個中 {count} 個のシナリオを計算しました</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Puts the roads in that system, whether or not its selection has them.</source>
   <translation>選択に含まれるかどうかによらず、道路をその料金体系に入れます。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Roads</source>
   <translation>道路</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>A selection of the links that change.</source>
   <translation>変更するリンクの選択です。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Set</source>
   <translation>設定する値</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Field → its new value, in the layer's units.</source>
   <translation>フィールド → 新しい値です。レイヤの単位で書きます。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Multiply by</source>
   <translation>倍率</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Field → a factor, which applies after `set`.</source>
   <translation>フィールド → 倍率です。`set` の後に適用します。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>say what changes: give "set" or "scale".</source>
   <translation>変更内容を "set" か "scale" で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Added roads</source>
   <translation>追加する道路</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Road sources, read as the study's roads are unless they say otherwise.</source>
   <translation>道路のデータです。指定がなければ、スタディの道路と同じ方法で読みます。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Changed roads</source>
   <translation>変更する道路</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>A list of changes to the fields of links.</source>
   <translation>リンクのフィールドの変更のリストです。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Closed roads</source>
   <translation>閉鎖する道路</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>A list of selections of links.</source>
   <translation>リンクの選択のリストです。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Turns</source>
   <translation>右左折</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>More turns, besides the study's. A penalty of 0 lifts an earlier ban.</source>
   <translation>スタディの右左折に加える表です。ペナルティを 0 にすると、先の禁止を解除します。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Multiplies all trips.</source>
   <translation>すべてのトリップに掛ける倍率です。</translation>
  </message>
  <message>
   <location filename="../../core/study/changes.py" />
   <source>Class → a factor, or a table that replaces its trips so far.</source>
   <translation>車種 → 倍率、またはそれまでのトリップに代わる表です。</translation>
  </message>
  <message>
   <location filename="../../core/study/commute.py" />
   <source>a time of day, such as "07:50"</source>
   <translation>"07:50" のような時刻</translation>
  </message>
  <message>
   <location filename="../../core/study/commute.py" />
   <source>a first and a last time, such as ["07:50", "08:15"]</source>
   <translation>["07:50", "08:15"] のような最初と最後の時刻</translation>
  </message>
  <message>
   <location filename="../../core/study/commute.py" />
   <source>it ends before it starts. Swap the two times.</source>
   <translation>終了が開始より前です。2 つの時刻を入れ替えてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/commute.py" />
   <source>the shares add up to {total:g}. Make them add up to 1.</source>
   <translation>構成比の合計が {total:g} です。合計を 1 にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/commute.py" />
   <source>0 or a negative number</source>
   <translation>0 または負の数</translation>
  </message>
  <message>
   <location filename="../../core/study/currency.py" />
   <source>The value of time of class "{name}", {per_min:,g} {currency} a minute, is {per_hour:,g} {currency} an hour, which is implausible. Give it for one minute, in {currency}.</source>
   <translation>車種「{name}」の時間価値 {per_min:,g} {currency}/分は 1 時間あたり {per_hour:,g} {currency} にあたり、現実的ではありません。1 分あたりの値を {currency} で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>a share from 0 to 1</source>
   <translation>0 から 1 の割合</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Method</source>
   <translation>方法</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>How the trips are made.</source>
   <translation>トリップの作り方です。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>What the zone data allow</source>
   <translation>ゾーンデータに応じて自動</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Zone data</source>
   <translation>ゾーンデータ</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>A table of what each zone holds, by `zone_id`.</source>
   <translation>`zone_id` ごとのゾーンの指標の表です。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>The zone layer</source>
   <translation>ゾーンのレイヤ</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Mean trip</source>
   <translation>平均トリップ時間</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>The mean time at free flow between different zones inside. The decay is fitted to it.</source>
   <translation>域内の異なるゾーン間の、自由走行時の平均所要時間です。距離減衰をこれに合わせます。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>A decay of 0.1 a minute</source>
   <translation>減衰は 1 分あたり 0.1</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Trips a household</source>
   <translation>世帯あたりトリップ数</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Vehicle trips over all the slots.</source>
   <translation>全時間帯の自動車トリップ数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>0.51 an hour, up to 5.1</source>
   <translation>1 時間あたり 0.51（上限 5.1）</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Share with no end at home</source>
   <translation>非ホームベースの割合</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>The share of the trips that have no end at home.</source>
   <translation>発着地のどちらも自宅でないトリップの割合です。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Share of the rest going home</source>
   <translation>残りのうち帰宅の割合</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Of the trips with an end at home, those going home. For a morning, lower it.</source>
   <translation>自宅を発着するトリップのうち、帰宅の割合です。朝なら小さくします。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Through share at the edge</source>
   <translation>境界での通過交通の割合</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Of an external zone's traffic, what crosses to another. Also a column.</source>
   <translation>域外ゾーンの交通のうち、別の域外ゾーンへ通過する割合です。列でも指定できます。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>0.5 on expressways, else 0.15</source>
   <translation>高速道路は 0.5、その他は 0.15</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Share</source>
   <translation>構成比</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Class → its share of the trips.</source>
   <translation>車種 → トリップの構成比です。</translation>
  </message>
  <message>
   <location filename="../../core/study/demand_model.py" />
   <source>Their `scale` of a shared table; else equal</source>
   <translation>共用する表の `scale`。なければ均等</translation>
  </message>
  <message>
   <location filename="../../core/study/document.py" />
   <source>{name}: the key "{key}" stands twice. Remove one.</source>
   <translation>{name}: キー「{key}」が 2 回あります。一方を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/document.py" />
   <source>{name} is nested too deeply to be a study.</source>
   <translation>{name} は入れ子が深すぎて、スタディとして読めません。</translation>
  </message>
  <message>
   <location filename="../../core/study/document.py" />
   <source>{name}, line {lineno}, column {colno}: not valid JSON ({msg}). Check the commas, quotes and brackets there.</source>
   <translation>{name}、{lineno} 行目 {colno} 文字目: 正しい JSON ではありません（{msg}）。その付近のカンマ、引用符、括弧を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/document.py" />
   <source>format {version} is from a newer Tollscape. Upgrade it.</source>
   <translation>形式 {version} は新しい Tollscape のものです。更新してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/editing/editor.py" />
   <source>earlier {}</source>
   <translation>以前の{}</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Coefficients</source>
   <translation>係数</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>The formula's numbers, in alphabetical order.</source>
   <translation>式の係数を、アルファベット順に並べます。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Form</source>
   <translation>式の形</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>`emep`: `(A v² + B v + C + D/v) / (E v² + F v + G)`. `japanese`: `a/v + b v + c v² + d`.</source>
   <translation>`emep` は `(A v² + B v + C + D/v) / (E v² + F v + G)`、`japanese` は `a/v + b v + c v² + d` です。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Min v</source>
   <translation>v の下限</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>A lower speed counts as this.</source>
   <translation>これより低い速度は、この値とみなします。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Max v</source>
   <translation>v の上限</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>A higher speed counts as this.</source>
   <translation>これより高い速度は、この値とみなします。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Factor</source>
   <translation>係数</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Turns the formula's value into g/km.</source>
   <translation>式の値を g/km に換算します。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>the form "{form}" takes the coefficients {letters}. Give one number each.</source>
   <translation>式「{form}」の係数は {letters} です。それぞれに数値を 1 つ指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>min_kmh is above max_kmh. Correct one of them.</source>
   <translation>min_kmh が max_kmh を超えています。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>the curve is negative or has no value at {speed:.0f} km/h. Correct its coefficients, or narrow its range of speeds.</source>
   <translation>{speed:.0f} km/h で式の値が負か、定まりません。係数を修正するか、速度の範囲を狭めてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Curves</source>
   <translation>排出係数式</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Gives the curves that are not set here.</source>
   <translation>ここで指定しない排出係数式を与えます。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Car or truck, by its PCE</source>
   <translation>換算係数に応じて乗用車か貨物車</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Replaces the preset's curve.</source>
   <translation>プリセットの式に代えて使います。</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>NOx</source>
   <translation>NOx</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Petrol car, Euro 5</source>
   <translation>ガソリン乗用車（Euro 5）</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Diesel truck, Euro V</source>
   <translation>ディーゼル貨物車（Euro V）</translation>
  </message>
  <message>
   <location filename="../../core/study/emissions.py" />
   <source>Diesel truck, Euro VI</source>
   <translation>ディーゼル貨物車（Euro VI）</translation>
  </message>
  <message>
   <location filename="../../core/study/given.py" />
   <source>demand: there is no class "{name}". {advice}</source>
   <translation>demand: 車種「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>from {low:g} to {high:g}</source>
   <translation>{low:g} 以上 {high:g} 以下</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>a fraction from 0 to under 1, such as 0.04 for 4%</source>
   <translation>0以上1未満の割合（4%なら 0.04）</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>above 0 in at least one slot</source>
   <translation>少なくとも1つの時間帯で0より大きい値</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>"{year}" is not a year. Give each year once, as in {{"2028": 1000}}.</source>
   <translation>「{year}」は年ではありません。{{"2028": 1000}} のように、各年を1回ずつ指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>km/h and the cost of a km, such as [40, 25.7]</source>
   <translation>km/h と1 kmあたりの経費（例: [40, 25.7]）</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>the speeds must rise from point to point. Sort them.</source>
   <translation>速度は昇順でなければなりません。並べ替えてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>a low, a likely and a high value</source>
   <translation>低位、最頻、高位の3つの値</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>in the order low, likely, high</source>
   <translation>低位、最頻、高位の順</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>a factor on the study's own value, from 0.1 to 5</source>
   <translation>スタディの値に掛ける 0.1〜5 の倍率</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Multiplies each class's. A preset's time values stay as they are.</source>
   <translation>各車種の時間価値に掛けます。プリセットの時間価値は変えません。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Certain</source>
   <translation>確実</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Replaces every class's.</source>
   <translation>すべての車種の弾力性に代えて使います。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Multiplies the capital and the yearly cost.</source>
   <translation>事業費と年間維持管理費に掛けます。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Draws</source>
   <translation>試行回数</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>How many draws the Latin hypercube has.</source>
   <translation>ラテン超方格法の試行回数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Seed</source>
   <translation>シード</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The same seed gives the same draws.</source>
   <translation>シードが同じなら、試行も同じになります。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Tolerance</source>
   <translation>許容誤差</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The error allowed in interpolated draws, as a share of P90 − P10. At 0 all are solved.</source>
   <translation>補間する試行に許す誤差で、P90 − P10 に対する割合です。0 ならすべて計算します。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Scenarios</source>
   <translation>シナリオ</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>One scenario with the project for each model year.</source>
   <translation>推計年次ごとに、事業のあるシナリオを 1 つ選びます。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Opens in</source>
   <translation>供用開始年</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The first year with traffic.</source>
   <translation>交通が流れ始める年です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Periods a year</source>
   <translation>年間拡大係数</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>A year's traffic over that of all the slots, or a factor for each slot.</source>
   <translation>年間交通量を全時間帯の交通量で割った値、または時間帯ごとの係数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Years open</source>
   <translation>供用年数</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>How many years have traffic. A preset has its own default.</source>
   <translation>交通が流れる年数です。プリセットには独自の既定値があります。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Base year</source>
   <translation>基準年</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The year to which amounts are discounted.</source>
   <translation>金額を割り引く基準の年です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The first with an amount</source>
   <translation>金額が生じる最初の年</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Real discount rate</source>
   <translation>実質割引率</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>A year's discount. Prices and the rate are real.</source>
   <translation>1 年あたりの割引率です。価格も割引率も実質値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Year → amount. A residual value is negative.</source>
   <translation>年 → 金額です。残存価値は負の値にします。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>What it costs in each open year.</source>
   <translation>供用中の毎年の費用です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>What collecting costs, as a share of the added net revenue.</source>
   <translation>税抜きの増収額に対する、料金収受費の割合です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>First years' traffic</source>
   <translation>供用当初の交通量</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>A factor on the effects of each first year.</source>
   <translation>供用当初の各年の効果に掛ける係数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Income of</source>
   <translation>対象とする収入</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The toll system whose income is set against the costs, in the financial figures only.</source>
   <translation>収入を費用と比べる料金体系です。財務の指標だけに影響します。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>All toll systems</source>
   <translation>すべての料金体系</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>What is valued: `surplus`, or `mlit` for the Japanese manual's benefits.</source>
   <translation>評価する項目です。`surplus`、または費用便益分析マニュアルの便益なら `mlit` です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Unit values</source>
   <translation>原単位</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>MLIT's method, 50 years at 4%, and its yen for time, running costs and accidents.</source>
   <translation>国土交通省の方法（50 年、4%）と、時間、走行経費、交通事故の原単位（円）です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Vehicle types</source>
   <translation>原単位の車種</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>For the preset: class → `car`, `small_truck` or `ordinary_truck`.</source>
   <translation>プリセット用の、車種 → `car`、`small_truck`、`ordinary_truck` です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The last from a PCE of 1.5, else `car`</source>
   <translation>換算係数 1.5 以上は `ordinary_truck`、その他は `car`</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Class → `[[km/h, money a km], …]`, or such a curve for `arterial` and `expressway`.</source>
   <translation>車種 → `[[km/h, 1 km あたりの金額], …]`、または `arterial` と `expressway` それぞれの曲線です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>`arterial` and `expressway` → the cost of accidents, for each vehicle.</source>
   <translation>`arterial` と `expressway` → 1 台あたりの交通事故の損失額です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Accidents at junctions</source>
   <translation>交差点の交通事故</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>For each vehicle that enters a node where three or more arterials meet.</source>
   <translation>一般道路が 3 本以上集まるノードに入る 1 台あたりの額です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>A tonne of CO₂</source>
   <translation>CO₂ 1トンの価格</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>The price at which CO₂ is valued.</source>
   <translation>CO₂ を評価する価格です。</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>Risk</source>
   <translation>リスク</translation>
  </message>
  <message>
   <location filename="../../core/study/investment.py" />
   <source>What is uncertain, and how it is drawn.</source>
   <translation>不確実な入力と、その試行の方法です。</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>vehicle km</source>
   <translation>台キロ</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>vehicle miles</source>
   <translation>台マイル</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Expressway users</source>
   <translation>高速道路の利用台数</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Mean distance on the expressway</source>
   <translation>高速道路の平均利用距離</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Least total time</source>
   <translation>総走行時間の最小化</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Delay</source>
   <translation>遅れ</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Least delay</source>
   <translation>遅れの最小化</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Distance driven</source>
   <translation>総走行距離</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Greatest v/c of the roads watched</source>
   <translation>対象道路の最大混雑度</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Toll revenue</source>
   <translation>料金収入</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Most revenue</source>
   <translation>料金収入の最大化</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Revenue net of tax</source>
   <translation>税抜きの料金収入</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Most revenue net of tax</source>
   <translation>税抜き収入の最大化</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Disutility</source>
   <translation>不効用</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Most net gain to travellers</source>
   <translation>利用者の純便益の最大化</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Most net gain plus added revenue</source>
   <translation>純便益と増収の合計の最大化</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>tonnes</source>
   <translation>トン</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Least CO₂</source>
   <translation>CO₂ の最小化</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>kg</source>
   <translation>kg</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Net present value</source>
   <translation>純現在価値</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Greatest net present value</source>
   <translation>純現在価値を最大に</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Benefit-cost ratio</source>
   <translation>費用便益比</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Financial net present value</source>
   <translation>財務的純現在価値</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Greatest financial net present value</source>
   <translation>財務的純現在価値を最大に</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Financial rate of return</source>
   <translation>財務的内部収益率</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>Payback year</source>
   <translation>償還年</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>miles</source>
   <translation>マイル</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>km</source>
   <translation>km</translation>
  </message>
  <message>
   <location filename="../../core/study/measures.py" />
   <source>mile</source>
   <translation>マイル</translation>
  </message>
  <message>
   <location filename="../../core/study/names.py" />
   <source>there is no slot "{name}". {advice}</source>
   <translation>時間帯「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/study/names.py" />
   <source>there is no class "{name}". {advice}</source>
   <translation>車種「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/study/names.py" />
   <source>there is no toll system "{name}". {advice}</source>
   <translation>料金体系「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/study/names.py" />
   <source>there is no scenario "{name}". {advice}</source>
   <translation>シナリオ「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/study/names.py" />
   <source>has {count} values for {slots} slots. Give one a slot.</source>
   <translation>時間帯は {slots} 個ですが、値が {count} 個あります。時間帯ごとに 1 つ指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Multiplies the counts.</source>
   <translation>観測値に掛ける倍率です。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Reach</source>
   <translation>探索距離</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>A point or line is matched to the nearest road within this.</source>
   <translation>点や線を、この距離以内で最も近い道路に対応づけます。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Share of sites held out</source>
   <translation>検証用地点の割合</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>In fitting trips, these sites are kept back to test the fit.</source>
   <translation>トリップの推定で、検証のために取っておく地点の割合です。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Weight of the prior table</source>
   <translation>元のOD表の重み</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>In fitting trips, how strongly the earlier table holds them.</source>
   <translation>トリップの推定で、元の OD 表に引き寄せる強さです。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Expands a sample.</source>
   <translation>標本を拡大する倍率です。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Smoothing</source>
   <translation>平滑化</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Is added to each observed pair, in its class's overall shares.</source>
   <translation>観測のある各 OD ペアに、車種全体の構成比で加えます。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Columns: `count`, and where it was taken.</source>
   <translation>列: `count` と観測地点。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Ramp-pair survey</source>
   <translation>ランプ間調査</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Columns: `entry`, `exit` and `trips`.</source>
   <translation>列: `entry`、`exit`、`trips`。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>OD trips by slot</source>
   <translation>時間帯別 OD トリップ</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Columns: `origin`, `destination`, `slot` and `trips`.</source>
   <translation>列: `origin`、`destination`、`slot`、`trips`。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>OD trips by expressway or not</source>
   <translation>高速・一般別 OD トリップ</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Columns: `origin`, `destination`, `expressway` and `surface`.</source>
   <translation>列: `origin`、`destination`、`expressway`、`surface`。</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Slot constants</source>
   <translation>時間帯定数</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>The diversion curve</source>
   <translation>転換率式</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Route θ, to the counts</source>
   <translation>経路の θ（観測交通量から）</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>Values of time, to the counts</source>
   <translation>時間価値（観測交通量から）</translation>
  </message>
  <message>
   <location filename="../../core/study/observed.py" />
   <source>The OD table, to the counts</source>
   <translation>OD表（観測交通量に合わせる）</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>From</source>
   <translation>下限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The lower bound, in the amount's unit: one value, or one for each slot.</source>
   <translation>その項目の単位での下限です。1 つの値、または時間帯ごとの値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>To</source>
   <translation>上限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The upper bound, in the amount's unit: one value, or one for each slot.</source>
   <translation>その項目の単位での上限です。1 つの値、または時間帯ごとの値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Only multiples of this are allowed.</source>
   <translation>この値の倍数だけを許します。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The allowed values, in place of bounds.</source>
   <translation>上下限の代わりに指定する、許される値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>By slot</source>
   <translation>時間帯別</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>One variable for each slot.</source>
   <translation>時間帯ごとに変数を持ちます。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>By class</source>
   <translation>車種別</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>One variable for each class. Class factors still apply on top.</source>
   <translation>車種ごとに変数を持ちます。車種の係数はその上に掛かります。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>By link</source>
   <translation>リンク別</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>For the `base` of a `links` system: one for each `link_id`, to fill the tariff's `by_link`.</source>
   <translation>`links` の料金体系の `base` で、`link_id` ごとに変数を持ち、料金の `by_link` に入れます。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Cost</source>
   <translation>事業費</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>What the road cost to build.</source>
   <translation>道路の建設費です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Route</source>
   <translation>延長</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The length of the road.</source>
   <translation>道路の延長です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Interest a year (4% is 0.04)</source>
   <translation>年利（4% は 0.04）</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The rate of interest on its cost.</source>
   <translation>事業費にかかる金利です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Years</source>
   <translation>償還年数</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The years in which it is repaid.</source>
   <translation>償還にかける年数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Share of the day</source>
   <translation>1 日に占める割合</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The share of a day's revenue that the modelled hours earn.</source>
   <translation>1 日の収入のうち、対象時間の収入の割合です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Revenue at least</source>
   <translation>料金収入の下限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>A floor on all that drivers pay.</source>
   <translation>利用者の支払額全体の下限です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Net revenue at least</source>
   <translation>税抜き収入の下限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>A floor on the revenue after tax.</source>
   <translation>税抜きの料金収入の下限です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Redemption</source>
   <translation>償還</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>A floor on the revenue after tax: what repays the road. Give all five of its keys.</source>
   <translation>道路の償還に必要な、税抜き収入の下限です。5 つのキーをすべて指定します。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Share of the most revenue</source>
   <translation>最大収入比の下限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>At least this share of the greatest revenue found within the bounds, or by a lone sweep.</source>
   <translation>範囲内（感度分析だけのときはその中）で見つかった最大収入に対する割合の下限です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Toll system → floors of its own, as in `{"metro": {"min_revenue": 5000000}}`.</source>
   <translation>料金体系 → その収入の下限です。例: `{"metro": {"min_revenue": 5000000}}`</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Repaid by the year</source>
   <translation>償還期限（年）</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The investment's discounted income covers its costs by this year.</source>
   <translation>この年までに、割引後の収入で事業の費用を賄います。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>V/c at most</source>
   <translation>混雑度の上限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>No expressway or other tolled road is over this volume/capacity in any slot.</source>
   <translation>どの時間帯でも、高速道路やその他の有料道路の混雑度をこの値以下にします。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>V/c on</source>
   <translation>混雑度の対象</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The links for `max_vc` to watch instead, such as the streets beside a toll road.</source>
   <translation>`max_vc` の対象とするリンクです。有料道路に並行する一般道路などを指定します。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Order of slots</source>
   <translation>時間帯の順序</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Lists of slots, each from the cheapest to the dearest. It binds every variable by slot.</source>
   <translation>料金の安い順に並べた時間帯のリストです。時間帯別のすべての変数に適用します。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Against</source>
   <translation>比べる目的</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The second objective.</source>
   <translation>2 つ目の目的です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>`revenue`, or `total_time` if that is the objective</source>
   <translation>`revenue`（目的が収入なら `total_time`）</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Points</source>
   <translation>点</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>How many points the frontier has.</source>
   <translation>フロンティアの点の数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Vary</source>
   <translation>変える項目</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The amount that is swept, named as a variable is.</source>
   <translation>変える項目です。変数と同じ名前で指定します。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The first value, in the amount's unit.</source>
   <translation>その項目の単位での最初の値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The last value, in the amount's unit.</source>
   <translation>その項目の単位での最後の値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>How many values are tried.</source>
   <translation>試す値の数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Objective</source>
   <translation>目的</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>What the search makes least or greatest.</source>
   <translation>探索で最小または最大にする指標です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>`gradient` descends from several starts, and `grid` tries every pattern.</source>
   <translation>`gradient` は複数の初期値から降下し、`grid` は全パターンを試します。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Varying</source>
   <translation>対象シナリオ</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The scenario whose tariff is varied.</source>
   <translation>料金を変化させるシナリオです。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The first</source>
   <translation>最初のシナリオ</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Variables</source>
   <translation>変数</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The name of an amount → the values that it may take.</source>
   <translation>項目の名前 → 取りうる値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Links to toll, at most</source>
   <translation>課金するリンク数の上限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>The most links that may be tolled.</source>
   <translation>課金できるリンク数の上限です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Any number</source>
   <translation>制限なし</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Constraints</source>
   <translation>制約</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>What the answer must meet.</source>
   <translation>答えが満たすべき条件です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Starts</source>
   <translation>初期値の数</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Local searches: from the scenario's tariff, and from points spread over the bounds.</source>
   <translation>局所探索の回数です。シナリオの料金と、範囲内に散らした点から始めます。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Most iterations</source>
   <translation>反復回数の上限</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Each local search stops here.</source>
   <translation>各局所探索をこの回数で打ち切ります。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Frontier</source>
   <translation>フロンティア</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>A trade-off between two objectives.</source>
   <translation>2 つの目的の間のトレードオフです。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>Sweep</source>
   <translation>感度分析</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>One amount, tried from its `min` to its `max`.</source>
   <translation>1 つの項目を `min` から `max` まで変えて試します。</translation>
  </message>
  <message>
   <location filename="../../core/study/outputs.py" />
   <source>Tables</source>
   <translation>表</translation>
  </message>
  <message>
   <location filename="../../core/study/outputs.py" />
   <source>The tables that are written.</source>
   <translation>出力する表です。</translation>
  </message>
  <message>
   <location filename="../../core/study/outputs.py" />
   <source>Formats</source>
   <translation>形式</translation>
  </message>
  <message>
   <location filename="../../core/study/outputs.py" />
   <source>The formats in which they are written.</source>
   <translation>表を出力する形式です。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/advice.py" />
   <source>The slots differ in hours, but at equal cost a short slot draws as many trips as a long one. Set slot_size to true in the model, or give the slots constants.</source>
   <translation>時間帯の長さが異なりますが、費用が同じなら短い時間帯にも長い時間帯と同数のトリップが集まります。モデルの slot_size を true にするか、時間帯に定数を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/advice.py" />
   <source>Class "{name}" is cut into {count} equal segments, so its top {share:.0%} all get the same value of time. The traffic and revenue of a high toll may be far off. Leave segments blank to have them follow the tail of the spread.</source>
   <translation>車種「{name}」は {count} 個の区分に等分されるため、上位 {share:.0%} がすべて同じ時間価値になります。高い料金での交通量と収入は大きくずれることがあります。segments を空欄にすると、分布の裾に合わせて区分します。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>the comparisons run in a circle. Let one of them be a baseline.</source>
   <translation>比較先が循環しています。どれか 1 つを基準ケースにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>there is no earlier scenario "{name}". Name one that stands above this one.</source>
   <translation>これより前にシナリオ「{name}」はありません。上にあるシナリオを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>"tariff" and "tariffs" both price "{system}". Keep one of them.</source>
   <translation>"tariff" と "tariffs" の両方が「{system}」の料金を定めています。どちらか一方にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>only one toll system may have a "scheme". Remove the others.</source>
   <translation>"scheme" を指定できる料金体系は 1 つだけです。ほかは削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>"{name}" is a cordon, and charges any road that crosses it. Remove "{key}".</source>
   <translation>「{name}」はコードンで、横切る道路すべてに課金します。「{key}」を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>there are no "classes". Add one, with its value of time and OD table.</source>
   <translation>"classes" がありません。時間価値と OD 表を持つ車種を追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>two are named "{name}". Rename one.</source>
   <translation>「{name}」という名前が 2 つあります。一方を変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>"pcu" stands for all classes in the results. Rename it.</source>
   <translation>"pcu" は結果で全車種を表す名前です。別の名前にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>a QV curve needs points whose volume/capacity rises while their share of the free speed, at most 1, never does.</source>
   <translation>QV 式の点は、混雑度が増加し、自由速度に対する比（1 以下）が増加しないように指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>the system optimum needs a smooth curve. Use BPR or Davidson.</source>
   <translation>システム最適には滑らかな式が必要です。BPR か Davidson を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>it must be below 0, such as -0.05.</source>
   <translation>-0.05 のような負の値にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>end ({end}) must come a whole number of {step}-minute steps after start ({start}). Correct one of them.</source>
   <translation>終了（{end}）は、開始（{start}）から {step} 分の整数倍だけ後にしてください。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>work starts at {time}, but nobody can leave before {start}. Start the model's period earlier.</source>
   <translation>始業は {time} ですが、{start} より前には出発できません。モデルの開始時刻を早めてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>only the commute model reads "{key}". Remove it, or use that model.</source>
   <translation>「{key}」を使うのは通勤モデルだけです。削除するか、通勤モデルを使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>no departure step begins from {first} to {last}. Move or widen it.</source>
   <translation>{first} から {last} の間に始まる出発時刻帯がありません。ずらすか広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>"outside_factor" needs a "window". Give one, or remove it.</source>
   <translation>"outside_factor" には "window" が必要です。指定するか、削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>a fixed toll has no "bottlenecks". Remove them, or choose a scheme.</source>
   <translation>固定料金に "bottlenecks" はありません。削除するか、課金方式を選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>"per_wait_min" needs the scheme "waiting_time". Set it.</source>
   <translation>"per_wait_min" には課金方式 "waiting_time" が必要です。設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>slot_theta ({slot_theta:g}) may not exceed route_theta ({route_theta:g}). Lower slot_theta.</source>
   <translation>slot_theta（{slot_theta:g}）は route_theta（{route_theta:g}）以下にしてください。slot_theta を小さくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>shares fix the slots. Set slot_theta to 0, or remove the shares.</source>
   <translation>構成比は時間帯を固定します。slot_theta を 0 にするか、構成比を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>"{key}" needs a toll system whose "charge" is "{charge}". Remove it.</source>
   <translation>"{key}" には、"charge" が "{charge}" の料金体系が必要です。削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/contradictions.py" />
   <source>the floor (min) is above the cap (max). Correct one of them.</source>
   <translation>下限（min）が上限（max）を超えています。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>nothing is uncertain. Give "value_of_time", "demand", "elasticity" or "cost".</source>
   <translation>不確実な入力がありません。"value_of_time"、"demand"、"elasticity"、"cost" のいずれかを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>"{name}" is a baseline. List only scenarios with the project, and give each a scenario above it that has the same trips and no project.</source>
   <translation>「{name}」は基準シナリオです。事業ありのシナリオだけを挙げ、それぞれの前に、同じトリップで事業なしのシナリオを置いてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>"{name}" has other trips than its baseline "{baseline}", so they do not pair. Compare it with a scenario that has the same demand.</source>
   <translation>「{name}」は基準「{baseline}」とトリップが異なり、対になりません。同じ需要のシナリオと比較してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>"{name}" has no "year". Give each model year its own.</source>
   <translation>「{name}」に "year" がありません。推計年次ごとに指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>"{name}" is of {year}, but its baseline "{baseline}" is of {baseline_year}, so they do not pair. Name a baseline of the same year in "compare_with".</source>
   <translation>「{name}」は{year}年ですが、基準「{baseline}」は{baseline_year}年なので、対になりません。"compare_with" で同じ年の基準を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>two are of {year}. List one scenario for each model year.</source>
   <translation>{year}年のシナリオが2つあります。推計年次ごとに1つにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>{years} is after the last year, {last}. Move the amount, or add years.</source>
   <translation>{years} は最終年（{last}年）より後です。金額を移すか、年数を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>it has more factors than there are years. Shorten it.</source>
   <translation>係数が年数より多くあります。減らしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>the commute model takes one number, for the whole morning.</source>
   <translation>commute モデルでは、朝全体に対する1つの数を指定します。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>its values are in {currency}. Set the study's currency to that, or give values of your own.</source>
   <translation>この原単位は {currency} 建てです。スタディの通貨を合わせるか、独自の値を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>"vehicle_types" needs a "preset". Choose one, or remove it.</source>
   <translation>"vehicle_types" には "preset" が必要です。指定するか、削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/investment.py" />
   <source>there is no curve for {classes}. Give every class one.</source>
   <translation>{classes} の曲線がありません。すべての車種に指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>there is nothing to vary. Give "variables" or a "sweep".</source>
   <translation>変えるものがありません。"variables" か "sweep" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>only the commute model has "{objective}". Use total_time.</source>
   <translation>「{objective}」があるのは通勤モデルだけです。total_time を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>it needs variables, and two different objectives.</source>
   <translation>変数と、異なる 2 つの目的が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>a grid needs "levels" or a "step".</source>
   <translation>全パターンの探索には "levels" か "step" が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>give its "min" and "max".</source>
   <translation>"min" と "max" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>a present value or "repaid_by" needs an "investment". Add one.</source>
   <translation>現在価値や "repaid_by" には "investment" が必要です。追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>"{name}" is not one of the investment's scenarios. Vary "{other}".</source>
   <translation>「{name}」は投資評価のシナリオではありません。「{other}」を対象にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>the answer is charged in every model year, so give the investment's scenarios the same tariffs.</source>
   <translation>求めた料金はすべての推計年次に適用するので、投資評価のシナリオの料金を同じにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>give a year in which the project is open, from {opens} to {last}.</source>
   <translation>供用中の年（{opens}〜{last}）を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>nothing is spent by then. Give the investment its costs.</source>
   <translation>その年までに支出がありません。投資評価に費用を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>"{name}" is no amount of this tariff.</source>
   <translation>「{name}」はこの料金の項目ではありません。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>give either "min" and "max", or "levels".</source>
   <translation>"min" と "max"、または "levels" のどちらかを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>a window takes times such as "07:50", and other amounts numbers.</source>
   <translation>課金時間帯には "07:50" のような時刻を、ほかの項目には数値を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>a bound must be one value, or one for each slot that is varied.</source>
   <translation>範囲は 1 つの値か、変える時間帯ごとに 1 つの値にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>"min" is above "max". Correct one of them.</source>
   <translation>"min" が "max" を超えています。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>only some classes have such a band. Name one, as in "{name}".</source>
   <translation>この距離帯は一部の車種にしかありません。「{name}」のように車種を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>"by_link" needs a toll system with "charge": "links", and "{name}" is none.</source>
   <translation>"by_link" には "charge": "links" の料金体系が必要ですが、「{name}」は該当しません。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>only the whole toll goes by link. Name the variable "{name}".</source>
   <translation>リンク別にできるのは料金全体だけです。変数名を "{name}" にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>it chooses among links, so give a variable with "by_link": true.</source>
   <translation>リンクを選ぶ設定なので、"by_link": true の変数を与えてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>a link that is not chosen is free, so let the tolls start at 0.</source>
   <translation>選ばれないリンクは無料になるため、料金の範囲は 0 から始めてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>give {keys} as well.</source>
   <translation>{keys} も指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules/search.py" />
   <source>it is a share, at most 1. Write 4% as 0.04.</source>
   <translation>これは 1 以下の割合です。4% は 0.04 と入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Names the scenario in results.</source>
   <translation>結果で使うシナリオの名前です。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Based on</source>
   <translation>継承元</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>An earlier scenario, whose tariffs, roads, trips and year it inherits before its own keys.</source>
   <translation>前にあるシナリオです。その料金、道路、トリップ、年次を継承してから、自身のキーを適用します。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>The tariff of the first toll system.</source>
   <translation>最初の料金体系の料金です。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Tariffs</source>
   <translation>料金体系別の料金</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Toll system → its tariff. A system that is not named is free.</source>
   <translation>料金体系 → 料金です。指定のない料金体系は無料です。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Earlier changes</source>
   <translation>先に行う変更</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>A list of `network` objects that come first. A search writes it to save a scenario alone.</source>
   <translation>先に適用する `network` のリストです。探索がシナリオを単独で保存するときに書きます。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>The roads that it adds, changes and closes, and its turns.</source>
   <translation>追加、変更、閉鎖する道路と、右左折です。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>How it changes the trips.</source>
   <translation>トリップの変え方です。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Year</source>
   <translation>年</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>The year that it stands for, in an investment.</source>
   <translation>投資評価で、このシナリオが表す年次です。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Compared with</source>
   <translation>比較対象</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>Its baseline, which may be itself.</source>
   <translation>基準ケースです。自身でもかまいません。</translation>
  </message>
  <message>
   <location filename="../../core/study/scenario.py" />
   <source>The first scenario with the same trips</source>
   <translation>トリップが同じ最初のシナリオ</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>empty</source>
   <translation>空</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>must be {wanted}, but is {shown}.</source>
   <translation>{wanted}が必要ですが、{shown} になっています。</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>a whole number</source>
   <translation>整数</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>a number</source>
   <translation>数値</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>{kind} above {above:g}</source>
   <translation>{above:g} より大きい{kind}</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>{kind} of {most:g} or less</source>
   <translation>{most:g} 以下の{kind}</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>{kind} of {least:g} or more</source>
   <translation>{least:g} 以上の{kind}</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>some text</source>
   <translation>文字列</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>true or false</source>
   <translation>true か false</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>a list with at least one entry</source>
   <translation>1 つ以上の項目を持つリスト</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>entry {position}</source>
   <translation>{position} 番目</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>an object in braces</source>
   <translation>波括弧で囲んだオブジェクト</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>unknown key "{name}". {advice}</source>
   <translation>キー「{name}」は使えません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/study/schema.py" />
   <source>"{name}" is missing. Give it a value.</source>
   <translation>「{name}」がありません。値を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>a number or some text</source>
   <translation>数値または文字列</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Link ids</source>
   <translation>リンク ID</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Selects these `link_id`s, with all their pieces and directions.</source>
   <translation>これらの `link_id` を、すべての区間と方向について選びます。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Field</source>
   <translation>フィールド</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>A column, by its name in your layer. It goes with `values`.</source>
   <translation>レイヤでの列の名前です。`values` と組で使います。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Values</source>
   <translation>値</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Selects the links whose `field` holds one of these.</source>
   <translation>`field` がいずれかの値であるリンクを選びます。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Road types</source>
   <translation>道路種別</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Selects the links of these of our road types.</source>
   <translation>これらの道路種別のリンクを選びます。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Inside</source>
   <translation>区域</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>Selects the links whose midpoint lies in a polygon source.</source>
   <translation>中点がポリゴンの内側にあるリンクを選びます。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>"field" and "values" go together. Give both.</source>
   <translation>"field" と "values" は組で使います。両方を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>say which links: by "ids", "field" and "values", "road_types" or "inside".</source>
   <translation>対象のリンクを "ids"、"field" と "values"、"road_types"、"inside" のいずれかで指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/selection.py" />
   <source>links {ids}</source>
   <translation>リンク {ids}</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>1 (as drawn), -1 (against it) or 0 (both ways)</source>
   <translation>1（描画方向）、-1（逆方向）、0（両方向）のいずれか</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>an object of numbers and texts, by column</source>
   <translation>列名ごとに数値か文字列を持つオブジェクト</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Its path, relative to the study's file.</source>
   <translation>スタディのファイルからの相対パスです。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Sheet, layer or OMX lookup</source>
   <translation>シート、レイヤ、OMX ルックアップ</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Which to read, in a file that has several.</source>
   <translation>ファイルに複数あるとき、どれを読むかです。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>CRS</source>
   <translation>CRS</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The coordinate system of the table, such as EPSG:4326.</source>
   <translation>表の座標参照系です。例: EPSG:4326</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Encoding</source>
   <translation>文字コード</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The encoding of its text, such as utf-8 or cp932.</source>
   <translation>テキストの文字コードです。例: utf-8、cp932</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>detect</source>
   <translation>自動判定</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Decimal mark</source>
   <translation>小数点</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The decimal mark of its numbers.</source>
   <translation>数値の小数点の記号です。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Rows</source>
   <translation>行</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>A small table in place of `path`, as in `[{"WKT": "POLYGON ((...))"}]`.</source>
   <translation>`path` の代わりに書く小さな表です。例: `[{"WKT": "POLYGON ((...))"}]`</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Fields</source>
   <translation>フィールド</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Our name → the table's heading, or `null` if no column has that meaning.</source>
   <translation>Tollscape での名前 → 表の見出しです。該当する列がなければ `null` にします。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Length</source>
   <translation>長さ</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The unit of the layer's lengths.</source>
   <translation>レイヤの長さの単位です。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Speed</source>
   <translation>速度</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The unit of the layer's speeds.</source>
   <translation>レイヤの速度の単位です。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Time</source>
   <translation>時間</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The unit of the layer's times.</source>
   <translation>レイヤの時間の単位です。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Our type → a list of the layer's values.</source>
   <translation>道路種別 → レイヤの値のリストです。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Our own names</source>
   <translation>Tollscape の種別名</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Units</source>
   <translation>単位</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The units of the layer's lengths, speeds and times.</source>
   <translation>レイヤの長さ、速度、時間の単位です。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Capacity is per lane</source>
   <translation>容量は車線あたり</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Multiplies the capacity by the lanes.</source>
   <translation>容量に車線数を掛けます。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Where a value is missing</source>
   <translation>値がないときの既定値</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Field → a value, or road type → value; in the layer's units.</source>
   <translation>フィールド → 値、または道路種別 → 値です。レイヤの単位で書きます。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Preset</source>
   <translation>プリセット</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Takes road types, speeds and capacities from OpenStreetMap's tags. The first has the older capacities.</source>
   <translation>道路種別、速度、容量を OpenStreetMap のタグから決めます。前者は従来の容量を使います。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Node positions</source>
   <translation>ノードの位置</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Columns: node id, x and y. Draws the links that have no geometry.</source>
   <translation>列: ノード ID、x、y。ジオメトリのないリンクを描きます。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>More road layers</source>
   <translation>その他の道路レイヤ</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Each has all the keys of a road layer.</source>
   <translation>それぞれに道路レイヤのすべてのキーを指定できます。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>A table of the turns that are banned or slowed.</source>
   <translation>禁止または遅れを加える右左折の表です。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Join ends within</source>
   <translation>端点をつなぐ距離</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Where the geometry makes the nodes, ends this near each other join.</source>
   <translation>ジオメトリからノードを作るとき、この距離以内の端点をつなぎます。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Join lines at shared vertices</source>
   <translation>共有する頂点で線を接続する</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Cuts lines where they share a vertex and part ways. Otherwise only ends join.</source>
   <translation>頂点を共有して分かれる所で線を分割します。無効なら端点だけをつなぎます。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Traffic keeps</source>
   <translation>通行する側</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The side of the road. It affects drawing only.</source>
   <translation>通行する側です。描画にだけ影響します。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Routes may pass a zone's node</source>
   <translation>経路はゾーンのノードを通過できる</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Set it where the zones' nodes are ordinary junctions.</source>
   <translation>ゾーンのノードが通常の交差点のときに有効にします。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>OD table column</source>
   <translation>OD 表の列</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>The column of each slot.</source>
   <translation>時間帯ごとの列です。</translation>
  </message>
  <message>
   <location filename="../../core/study/sources.py" />
   <source>Multiplies the table's trips.</source>
   <translation>表のトリップに掛ける倍率です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Names the slot in tables and results.</source>
   <translation>表や結果で使う時間帯の名前です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Capacity is multiplied by the hours.</source>
   <translation>容量にこの時間数を掛けます。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Constant</source>
   <translation>定数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>How much travellers dislike the slot, in minutes of travel.</source>
   <translation>この時間帯の不効用を、所要時間の分数で表します。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Fixed share</source>
   <translation>固定構成比</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A fixed share of the trips. It needs a `slot_theta` of 0.</source>
   <translation>トリップの固定の構成比です。`slot_theta` を 0 にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Names the class in tables, tariffs and results.</source>
   <translation>表、料金、結果で使う車種の名前です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>What a minute of travel is worth to one vehicle.</source>
   <translation>1 台にとっての所要時間 1 分の価値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>PCE</source>
   <translation>換算係数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The road space that a vehicle takes, in passenger car units.</source>
   <translation>1 台が占める道路空間を、乗用車換算台数で表します。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Toll class</source>
   <translation>料金車種</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Its class in tariffs that have `by_toll_class`, as presets do.</source>
   <translation>プリセットなど、`by_toll_class` のある料金での車種区分です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Value spread</source>
   <translation>時間価値の分布</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The standard deviation of the value of time's logarithm. 0 for none.</source>
   <translation>時間価値の対数の標準偏差です。0 ならばらつきなし。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Segments</source>
   <translation>区分数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>How many groups a spread of the value of time is cut into.</source>
   <translation>時間価値の分布を分ける区分の数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Automatic</source>
   <translation>自動</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The class's trips over all slots. A run needs it.</source>
   <translation>この車種の全時間帯のトリップです。計算に必要です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Of trips to their cost. At -0.3, 10% more cost loses about 3% of them; 0 fixes them.</source>
   <translation>費用に対するトリップ数の弾力性です。-0.3 なら費用が 10% 増えると約 3% 減り、0 なら固定です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A list that replaces the slots' own constants.</source>
   <translation>時間帯の定数に代えて使うリストです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A list that replaces the slots' own shares.</source>
   <translation>時間帯の構成比に代えて使うリストです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Constants by OD pair</source>
   <translation>OD ペア別の定数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A table of `origin`, `destination`, `slot` and `constant_min`.</source>
   <translation>`origin`、`destination`、`slot`、`constant_min` の表です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A preset's name, or curves of your own.</source>
   <translation>プリセットの名前、または独自の排出係数式です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Work starts at</source>
   <translation>始業時刻</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A time, or time → share, in place of the model's.</source>
   <translation>モデルの値に代えて使う時刻、または時刻 → 構成比です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>volume/capacity and a share of the free speed, such as [1, 0.4]</source>
   <translation>[1, 0.4] のような、混雑度と自由速度に対する比</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Curve</source>
   <translation>関数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>How time grows with traffic. BPR takes its numbers from the links.</source>
   <translation>交通量による所要時間の増え方です。BPR はリンクの値を使います。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>J</source>
   <translation>J</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The parameter of Davidson's curve.</source>
   <translation>Davidson 関数のパラメータです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>QV's pairs of volume/capacity and share of the free speed, as in `[[0.5, 1], [1, 0.5]]`.</source>
   <translation>QV 式の、混雑度と自由速度に対する比の組です。例: `[[0.5, 1], [1, 0.5]]`</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>How trips choose their routes. A model ignores the keys of the others.</source>
   <translation>経路の選び方です。他のモデルのキーは無視します。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Target gap</source>
   <translation>目標ギャップ</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The relative gap to reach.</source>
   <translation>到達すべき相対ギャップです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>1e-6 for logit, 1e-3 for commute, else 1e-4</source>
   <translation>ロジットは 1e-6、通勤は 1e-3、その他は 1e-4</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The solver stops here, even short of its gap.</source>
   <translation>目標ギャップに届かなくても、この回数で打ち切ります。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Slot θ (0 fixes slots)</source>
   <translation>時間帯の θ（0 で固定）</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>How strongly the choice of slot answers to cost.</source>
   <translation>時間帯選択の費用に対する感度です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Longer slots draw more trips</source>
   <translation>長い時間帯ほど多くのトリップを集める</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>At equal cost, slots draw trips in proportion to their hours. New studies set it.</source>
   <translation>費用が同じなら、トリップは時間帯の長さに比例して分かれます。新しいスタディでは有効です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Cost of distance</source>
   <translation>距離の費用</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>What distance adds to the cost of a route.</source>
   <translation>距離に応じて経路の費用に加える値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Delay curves</source>
   <translation>リンクコスト関数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Road type → its curve, such as `{"type": "davidson", "j": 0.25}`.</source>
   <translation>道路種別 → リンクコスト関数です。例: `{"type": "davidson", "j": 0.25}`</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>BPR</source>
   <translation>BPR</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Route θ</source>
   <translation>経路の θ</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>How strongly the choice of route answers to cost. At least `slot_theta`.</source>
   <translation>経路選択の費用に対する感度です。`slot_theta` 以上にします。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Routes from times</source>
   <translation>経路の基準時間</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The times at which the route set is found. `free_flow` never adds congested ones.</source>
   <translation>経路集合を求める所要時間です。`free_flow` では混雑時の時間を加えません。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Entries a trip</source>
   <translation>1 トリップの流入回数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The most entries in one route, unless its OD pair has no other.</source>
   <translation>1 経路の流入回数の上限です。他に経路のない OD ペアは除きます。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Curve a</source>
   <translation>転換率 a</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>In the diversion curve, θ = a × km^b, per minute.</source>
   <translation>転換率式の θ = a × km^b（1 分あたり）の係数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Curve b</source>
   <translation>転換率 b</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Curve c</source>
   <translation>転換率 c</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>In the diversion curve, ψ = c × ln km + d.</source>
   <translation>転換率式の ψ = c × ln km + d の係数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Curve d</source>
   <translation>転換率 d</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Shares loaded</source>
   <translation>分割比</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The parts of the trips that are loaded in turn. They add up to 1.</source>
   <translation>順に配分するトリップの割合です。合計を 1 にします。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>First departure</source>
   <translation>最初の出発</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>When the first departure step begins.</source>
   <translation>最初の出発の刻みが始まる時刻です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Last departure</source>
   <translation>最後の出発</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>When the last departure step begins.</source>
   <translation>最後の出発の刻みが始まる時刻です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The length of a departure step.</source>
   <translation>出発時刻の刻みの長さです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A time, or time → share. A class may have its own.</source>
   <translation>時刻、または時刻 → 構成比です。車種ごとにも指定できます。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Leaving early, β</source>
   <translation>早い出発 β</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The utility of each minute from leaving home to the start of work.</source>
   <translation>出発から始業までの 1 分あたりの効用です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Being late, γ</source>
   <translation>遅刻 γ</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The utility of being late for certain.</source>
   <translation>確実に遅刻する場合の効用です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Spread of time</source>
   <translation>時間のばらつき</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The standard deviation of a journey's time, over its mean.</source>
   <translation>所要時間の標準偏差を平均で割った値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Driving</source>
   <translation>走行時間</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The utility of each minute on the road, on top of `beta`.</source>
   <translation>走行 1 分あたりの効用で、`beta` に加えます。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Route scale</source>
   <translation>経路のスケール</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The scale of the route nest, where the step's is 1.</source>
   <translation>出発時刻のスケールを 1 とした、経路のネストのスケールです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Routes an OD pair</source>
   <translation>OD ペアの経路数</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The most routes for each OD pair.</source>
   <translation>OD ペアごとの経路数の上限です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Format</source>
   <translation>形式</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The version of the study's format.</source>
   <translation>スタディの形式のバージョンです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Name</source>
   <translation>名前</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A label for the study.</source>
   <translation>スタディの表示名です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Currency</source>
   <translation>通貨</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A label for all its money, such as JPY or USD.</source>
   <translation>すべての金額の通貨です。例: JPY、USD</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The road layer, with any turns.</source>
   <translation>道路レイヤと、右左折の表です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Zones</source>
   <translation>ゾーン</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Where trips start and end. Without it, the OD table's zones are node ids.</source>
   <translation>トリップの発着地です。なければ、OD 表のゾーンはノード ID です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Time slots</source>
   <translation>時間帯</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The periods in which trips travel.</source>
   <translation>トリップが走行する時間帯です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>One slot of 1 hour</source>
   <translation>1 時間の時間帯が 1 つ</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Each has its trips, value of time and emissions. A study needs one.</source>
   <translation>車種ごとにトリップ、時間価値、排出係数を持ちます。1 つ以上必要です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The model and its settings.</source>
   <translation>モデルとその設定です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Toll systems</source>
   <translation>料金体系</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Which roads are charged, and how.</source>
   <translation>どの道路に、どの方式で課金するかです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>All expressways and ramps</source>
   <translation>すべての高速道路とランプ</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>What is compared. The first is the baseline, unless others change the trips.</source>
   <translation>比較する対象です。トリップを変えるものを除き、最初のものが基準ケースです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Search</source>
   <translation>探索</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A search for the best tariff.</source>
   <translation>最良の料金の探索です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Investment</source>
   <translation>投資評価</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A project's costs, years and risk.</source>
   <translation>事業の費用、期間、リスクです。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Observations</source>
   <translation>観測値</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Counts and surveys, which the first scenario should reproduce.</source>
   <translation>最初のシナリオが再現すべき交通量や調査の値です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Credits</source>
   <translation>出典</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Texts to show on maps and reports.</source>
   <translation>地図とレポートに表示する文です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Demand model</source>
   <translation>需要モデル</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>How to make an OD table. A run does not read it.</source>
   <translation>OD 表の作り方です。配分計算では使いません。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Outputs</source>
   <translation>出力</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>The tables and formats that are written.</source>
   <translation>出力する表と形式です。</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>Provenance</source>
   <translation>来歴</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>A record that is accepted and not used.</source>
   <translation>受け付けますが、計算には使わない記録です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>a limit in km and a price, such as [6, 500]</source>
   <translation>[6, 500] のような、上限距離（km）と料金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>each limit must be above the one before; only the last may have none.</source>
   <translation>上限距離は前の距離帯より大きくしてください。上限を省けるのは最後だけです。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>two numbers, such as [100, 0.75]</source>
   <translation>[100, 0.75] のような 2 つの数値</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>each limit must be above the one before.</source>
   <translation>各距離は、前の距離より大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Base</source>
   <translation>基本料金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>What a trip pays whatever its distance.</source>
   <translation>距離によらず支払う額です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Rate</source>
   <translation>単価</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>What it pays for its charged distance.</source>
   <translation>課金距離に応じて支払う単価です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Rate factor</source>
   <translation>単価の係数</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Multiplies `per_km`, so that a class can scale that alone.</source>
   <translation>`per_km` に掛ける倍率です。車種ごとに単価だけを変えられます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Distance in steps of</source>
   <translation>距離の丸め単位</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The charged distance is rounded to this.</source>
   <translation>課金距離をこの単位に丸めます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Taper</source>
   <translation>長距離逓減</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Each distance, and the share of the rate that is paid beyond it.</source>
   <translation>距離と、それを超える部分に適用する単価の割合です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Dearer sections</source>
   <translation>割増区間</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>A column that multiplies each link's distance.</source>
   <translation>各リンクの距離に掛ける倍率の列です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Distance bands</source>
   <translation>距離帯</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Each limit of distance, and the price up to it. The last may have no limit.</source>
   <translation>距離の上限と、そこまでの料金です。最後の距離帯は上限なしにできます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Is added before the toll is rounded.</source>
   <translation>丸める前に加える税率です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Round to</source>
   <translation>丸め単位</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The toll with its tax is rounded half up to this.</source>
   <translation>税込みの料金をこの単位で四捨五入します。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Round down above</source>
   <translation>高額の切り捨て</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>A toll, and the step to which dearer ones are rounded down.</source>
   <translation>金額と、それを超える料金を切り捨てる単位です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Floor</source>
   <translation>下限料金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The least toll, with its tax, before the factors.</source>
   <translation>係数を掛ける前の、税込みの下限です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Cap</source>
   <translation>上限料金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The greatest toll, with its tax, before the factors.</source>
   <translation>係数を掛ける前の、税込みの上限です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Multiplies the toll after its floor and cap.</source>
   <translation>下限と上限を適用した後の料金に掛けます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Round last to</source>
   <translation>最後の丸め</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>After the factors, the toll is rounded half up to this.</source>
   <translation>係数を掛けた後、この単位で四捨五入します。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Link tolls</source>
   <translation>リンク料金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Multiplies the roads' `toll` field, as does the class factor.</source>
   <translation>車種の係数とともに、道路の `toll` フィールドに掛けます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Class factor</source>
   <translation>車種の係数</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Class → a factor on its tolls.</source>
   <translation>車種 → その料金に掛ける係数です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Class → keys of a tariff, which replace the general ones.</source>
   <translation>車種 → 料金のキーです。全車種の値に代えて使います。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>By toll class</source>
   <translation>料金車種別</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The same by each class's `toll_class`. `by_class` wins.</source>
   <translation>各車種の `toll_class` ごとの例外です。`by_class` が優先します。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>In a `links` system: link id → an amount in place of the base, rate and bands.</source>
   <translation>`links` の料金体系で、リンク ID → 基本料金、単価、距離帯に代わる額です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Tolls of single ramp pairs</source>
   <translation>ランプペア別の料金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Columns: entry, exit and toll; slot and class are optional.</source>
   <translation>列: entry、exit、toll。slot と class は省略できます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Toll window</source>
   <translation>課金時間帯</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The first and the last departure that pay, ramp-pair and link tolls alike.</source>
   <translation>課金する最初と最後の出発時刻です。ランプペアの料金にもリンク料金にも適用します。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>All morning</source>
   <translation>朝の時間すべて</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Outside the window</source>
   <translation>時間帯の外</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Multiplies the tolls outside the window.</source>
   <translation>課金時間帯の外の料金に掛けます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Added charge</source>
   <translation>追加の課金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Any but `fixed` adds a charge that varies with the time, at the bottlenecks.</source>
   <translation>`fixed` 以外では、時刻で変わる課金をボトルネックに加えます。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>At links</source>
   <translation>対象リンク</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The `link_id`s where a scheme charges; both directions of a two-way link.</source>
   <translation>課金するリンクの `link_id` です。双方向のリンクでは両方向が対象です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>All tolled links</source>
   <translation>すべての有料リンク</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Charge for delay</source>
   <translation>遅れへの課金</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>The charge for a minute of delay, under `waiting_time`.</source>
   <translation>`waiting_time` での、遅れ 1 分あたりの課金額です。</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>band {position}</source>
   <translation>距離帯 {position}</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>class_factor of {name}</source>
   <translation>{name} の class_factor</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Hanshin 2012 (bands, yen)</source>
   <translation>阪神高速 2012（距離帯別、円）</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Hanshin 2024 (by distance, yen)</source>
   <translation>阪神高速 2024（対距離、円）</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Hanshin ETC from June 2024 (five classes, yen)</source>
   <translation>阪神高速 ETC 2024 年 6 月から（5 車種、円）</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Shutoko ETC, April 2022 to September 2026 (five classes, yen)</source>
   <translation>首都高速 ETC 2022 年 4 月～2026 年 9 月（5 車種、円）</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>NEXCO ETC, as of December 2026 (five classes, yen)</source>
   <translation>NEXCO ETC 2026 年 12 月時点（5 車種、円）</translation>
  </message>
  <message>
   <location filename="../../core/study/tariff.py" />
   <source>Supplies the keys that the tariff does not set.</source>
   <translation>料金で指定しないキーの値を与えます。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>Names the system in tariffs and results.</source>
   <translation>料金や結果で使う料金体系の名前です。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>A selection of the links that it charges. Give this or `cordon`.</source>
   <translation>課金するリンクの選択です。これか `cordon` を指定します。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>Cordon</source>
   <translation>コードン課金</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>A polygon source round the area that it charges.</source>
   <translation>課金する区域を囲むポリゴンです。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>Exempt roads</source>
   <translation>対象外の道路</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>A selection of links whose nodes count as outside the cordon.</source>
   <translation>ノードをコードンの外側とみなすリンクの選択です。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>Charged</source>
   <translation>課金方式</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>Who pays, and where.</source>
   <translation>誰がどこで支払うかです。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>`pairs`, or `inbound` for a cordon</source>
   <translation>`pairs`（コードンでは `inbound`）</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>Only what others leave</source>
   <translation>残りの道路のみ</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>Of its links, it takes only those that the other `pairs` systems leave.</source>
   <translation>他の `pairs` の料金体系に属さないリンクだけを対象にします。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>give either "links" or "cordon".</source>
   <translation>"links" か "cordon" のどちらか一方を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>only a cordon has "exempt". Leave those links out of "links" instead.</source>
   <translation>"exempt" はコードン専用です。代わりに、そのリンクを "links" から外してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/toll_system.py" />
   <source>a name may have no colon, and may not be "{reserved}". Rename it.</source>
   <translation>名前にコロンは使えず、"{reserved}" にもできません。名前を変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>×</source>
   <translation>×</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>0 to 1</source>
   <translation>0～1</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>a fraction</source>
   <translation>比率</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>%</source>
   <translation>%</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>{money}</source>
   <translation>{money}</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>million {money}</source>
   <translation>百万 {money}</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>{money}/{distance}</source>
   <translation>{money}/{distance}</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>{money}/min</source>
   <translation>{money}/分</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>{distance}</source>
   <translation>{distance}</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>m</source>
   <translation>m</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>km/h</source>
   <translation>km/h</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>h</source>
   <translation>時間</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>min</source>
   <translation>分</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>per min</source>
   <translation>／分</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>min/{distance}</source>
   <translation>分/{distance}</translation>
  </message>
  <message>
   <location filename="../../core/study/units.py" />
   <source>PCU/veh</source>
   <translation>PCU/台</translation>
  </message>
  <message>
   <location filename="../../core/tolling/gates.py" />
   <source>{absent:,} of {count:,} ramp pairs have no toll in the matrix {name}.</source>
   <translation>ランプペア {count:,} 組のうち {absent:,} 組は、行列 {name} に料金がありません。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/gates.py" />
   <source>{absent:,} of {count:,} ramp pairs are not in {name} and cost 0, for some or all classes and slots. A row prices one direction: list both, or give a formula too.</source>
   <translation>ランプペア {count:,} 組のうち {absent:,} 組は {name} になく、一部またはすべての車種・時間帯で料金が 0 になります。1 行は片方向の料金です。両方向を記載するか、料金式も指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/gates.py" />
   <source>the entry and exit are not a ramp pair of the network. Use the entry_key and exit_key that the ramp-pair results show, or the link ids of the ramps.</source>
   <translation>入口と出口がネットワークのランプペアではありません。ランプペアの結果にある entry_key と exit_key、またはランプのリンク ID を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/layout.py" />
   <source>{name} has no ramp pairs and no link tolls, so tariffs have no effect. Check that the road types name the expressways and ramps.</source>
   <translation>{name} にはランプペアもリンク料金もないため、料金は効果を持ちません。道路種別で高速道路とランプを指定しているか確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/layout.py" />
   <source>Toll system "{name}" has no gates between which a trip could run, so nobody can use it or pay. Join it to the other roads, or select its ramps too.</source>
   <translation>料金体系「{name}」には、トリップが通れる出入口の組がないため、誰も利用も支払いもできません。ほかの道路に接続するか、ランプも選択してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/pricing.py" />
   <source>Toll system "{name}"</source>
   <translation>料金体系「{name}」</translation>
  </message>
  <message>
   <location filename="../../core/tolling/pricing.py" />
   <source>{where}: "{field}" must be a number of 0 or more. Correct {rows} of {roads}.</source>
   <translation>{where}: "{field}" は 0 以上の数値にしてください。{roads} の {rows} を直してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/systems.py" />
   <source>Toll systems "{first}" and "{second}" share links {links} of {roads}. A link may lie in one entry-to-exit system only: take them out of one, or charge it by "links".</source>
   <translation>料金体系「{first}」と「{second}」が、{roads} のリンク {links} を共有しています。1 本のリンクが属せる入口・出口間の料金体系は 1 つだけです。一方から外すか、一方を "links" で課金してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/systems.py" />
   <source>{where}: no road crosses the cordon {area} from a node outside to a node inside. Check its place and its coordinate system.</source>
   <translation>{where}: コードン {area} を、外側のノードから内側のノードへ横切る道路がありません。位置と座標参照系を確かめてください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/systems.py" />
   <source>{where}: a new road cuts links {links}, and some of their pieces fall on the other side of the area's edge. So that scenario tolls other stretches. Select the links by their ids or by a field instead.</source>
   <translation>{where}: 新しい道路がリンク {links} を分割し、その一部が区域の境界の反対側になります。そのシナリオでは課金される区間が変わります。リンクは ID かフィールドで選択してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/systems.py" />
   <source>{where}: links {links} pass through the cordon without a node inside it, so they pay nothing. Split them inside it, redraw it, or list them as exempt.</source>
   <translation>{where}: リンク {links} は、内側にノードを持たずにコードンを通過するため、課金されません。内側で分割するか、コードンを描き直すか、対象外に指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>Scenario "{name}": "by_link" names {ids}, which toll system "{system}" does not hold. Correct the ids, or add the links to the system.</source>
   <translation>シナリオ「{name}」: "by_link" の {ids} は、料金体系「{system}」に含まれていません。ID を直すか、そのリンクを料金体系に加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>it has no ramp pairs. The roads' own tolls answer only to "link_factor".</source>
   <translation>ランプペアがありません。道路の料金フィールドに効くのは "link_factor" だけです。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>a cordon charges no distance. Give its charge as "base".</source>
   <translation>コードンは距離に課金しません。課金額は "base" で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>it multiplies only the roads' toll field, for the first system. Use "factor".</source>
   <translation>これは最初の料金体系で、道路の料金フィールドだけに掛かります。"factor" を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>Scenario "{name}": {keys} of toll system "{system}" changes no toll: {reason}</source>
   <translation>シナリオ「{name}」: 料金体系「{system}」の {keys} は、どの料金も変えません。{reason}</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>Classes {classes} have no "toll_class", so toll system "{system}" charges them as ordinary cars. Say which of the tariff's vehicle classes each one is.</source>
   <translation>車種 {classes} に "toll_class" がないため、料金体系「{system}」は普通車として課金します。それぞれの料金車種を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>Scenario "{name}": the ramp pair from {entry_id} to {exit_id} is {distance_km:.1f} km, beyond the last band. Add a last band with no limit.</source>
   <translation>シナリオ「{name}」: {entry_id} から {exit_id} へのランプペアは {distance_km:.1f} km で、最後の距離帯を超えます。上限のない距離帯を最後に加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/tariff_checks.py" />
   <source>Scenario "{name}": links {ids} are longer than the last band. Add a last band with no limit.</source>
   <translation>シナリオ「{name}」: リンク {ids} は最後の距離帯より長くなっています。上限のない距離帯を最後に加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/tolling/trip_fare.py" />
   <source>No toll road leads from that entry to that exit. Choose others.</source>
   <translation>その入口からその出口へ通じる有料道路はありません。別の出入口を選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/worker/child.py" />
   <source>exit status {returncode}</source>
   <translation>終了コード {returncode}</translation>
  </message>
  <message>
   <location filename="../../core/worker/engine.py" />
   <source>The compiled engine would not start ({}), so NumPy was used.</source>
   <translation>高速エンジンを起動できなかったため（{}）、NumPy を使いました。</translation>
  </message>
  <message>
   <location filename="../../core/worker/engine.py" />
   <source>The solver's process ended unexpectedly ({reason}). Earlier results are unchanged. It may have run out of memory. If it happens again, set {variable} to numpy in Settings &gt; Options &gt; System.</source>
   <translation>計算プロセスが予期せず終了しました（{reason}）。以前の結果はそのままです。メモリ不足かもしれません。繰り返す場合は、設定 &gt; オプション &gt; システムで {variable} を numpy にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/worker/engine.py" />
   <source>Removing numba</source>
   <translation>numba を削除中</translation>
  </message>
  <message>
   <location filename="../../core/worker/engine.py" />
   <source>Starting the compiled engine</source>
   <translation>高速エンジンを起動中</translation>
  </message>
  <message>
   <location filename="../../core/worker/engine.py" />
   <source>no Python interpreter was found</source>
   <translation>Python インタプリタが見つかりません</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>Looking for numba</source>
   <translation>numba を検索中</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>Trying numba</source>
   <translation>numba の動作を確認中</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>It does not load in this QGIS's Python ({reason}).</source>
   <translation>この QGIS の Python では読み込めません（{reason}）。</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>Could not delete {folder} ({error}). Close QGIS, and delete it yourself.</source>
   <translation>{folder} を削除できませんでした（{error}）。QGIS を終了してから手動で削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>numba was not installed. {reason} Tollscape still works, with NumPy.</source>
   <translation>numba をインストールできませんでした。{reason} Tollscape は引き続き NumPy で動作します。</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>QGIS's Python was not found. Set TOLLSCAPE_PYTHON to it in Settings &gt; Options &gt; System.</source>
   <translation>QGIS の Python が見つかりません。設定 &gt; オプション &gt; システム で TOLLSCAPE_PYTHON に指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>Unpacking numba</source>
   <translation>numba を展開中</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>Downloading numba</source>
   <translation>numba をダウンロード中</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>This Python lacks pip.</source>
   <translation>この Python には pip がありません。</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>No release of it fits this computer with Python {python} and NumPy {numpy}.</source>
   <translation>このコンピュータの Python {python} と NumPy {numpy} に合うバージョンがありません。</translation>
  </message>
  <message>
   <location filename="../../core/worker/private_numba.py" />
   <source>pip says "{message}". Check the connection and the free disk space. Behind a proxy, set HTTPS_PROXY in Settings &gt; Options &gt; System.</source>
   <translation>pip のメッセージ:「{message}」。ネットワーク接続とディスクの空き容量を確認してください。プロキシ環境では、設定 &gt; オプション &gt; システム で HTTPS_PROXY を設定してください。</translation>
  </message>
  <message>
   <location filename="../../plugin.py" />
   <source>Tollscape: toll study</source>
   <translation>Tollscape: 料金スタディ</translation>
  </message>
  <message>
   <location filename="../../ui/document/draft.py" />
   <source>Give class "{name}" a value of time, in {currency} a minute, on the Demand tab.</source>
   <translation>「需要」タブで、車種「{name}」の時間価値を {currency}/分で指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/draft.py" />
   <source>Class "{name}" has no trips, for its Demand is 0. On the Demand tab, give it an OD table of its own, or a share of another class's table and lower that class's share.</source>
   <translation>車種「{name}」は需要が 0 のため、トリップがありません。「需要」タブで専用の OD 表を指定するか、他の車種の表に対する割合を入力し、その車種の割合を下げてください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/draft.py" />
   <source>Choose the road layer, on the Network tab.</source>
   <translation>「道路網」タブで道路レイヤを選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/draft.py" />
   <source>Choose the OD table of class "{}", on the Demand tab.</source>
   <translation>「需要」タブで車種「{}」の OD 表を選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/draft.py" />
   <source>The zone layer was removed. Choose another, or the blank entry.</source>
   <translation>ゾーンレイヤが削除されました。別のレイヤか空欄を選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/draft.py" />
   <source>The data of layer "{}" is missing. Repair its data source.</source>
   <translation>レイヤ「{}」のデータがありません。データソースを修復してください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/draft.py" />
   <source>Reading the layers</source>
   <translation>レイヤを読み込み中</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Bay city</source>
   <translation>湾岸都市</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Per kilometre</source>
   <translation>対距離制</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Peak pricing</source>
   <translation>ピーク課金</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Bay city: a cordon</source>
   <translation>湾岸都市：コードン課金</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Today</source>
   <translation>現況</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Cordon in the peak</source>
   <translation>ピーク時コードン課金</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Bay city: a planned toll road</source>
   <translation>湾岸都市：有料道路の計画</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Toll road</source>
   <translation>有料道路あり</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>2045 with the toll road</source>
   <translation>2045 有料道路あり</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Ring and radials</source>
   <translation>環状・放射道路</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Flat 700</source>
   <translation>均一 700 円</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Low tolls</source>
   <translation>低料金</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Early discount</source>
   <translation>早朝割引</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>One link</source>
   <translation>単一リンク</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>No toll</source>
   <translation>料金なし</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Fixed window</source>
   <translation>時間帯課金</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Waiting time</source>
   <translation>待ち時間課金</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>Lateness</source>
   <translation>遅刻確率課金</translation>
  </message>
  <message>
   <location filename="../../ui/document/examples.py" />
   <source>System optimal</source>
   <translation>システム最適課金</translation>
  </message>
  <message>
   <location filename="../../ui/document/road_features.py" />
   <source>They are named by their values of "{field}".</source>
   <translation>「{field}」の値で指定します。</translation>
  </message>
  <message>
   <location filename="../../ui/document/road_features.py" />
   <source>No id tells them from the other roads, so they are named by where they lie. That takes in both directions of a line. If you move one, select them again.</source>
   <translation>他の道路と区別できる ID がないため、位置で指定します。同じ線の両方向が含まれます。線を動かしたときは選び直してください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/road_features.py" />
   <source>These roads have no id and no line. Choose their link id field first.</source>
   <translation>これらの道路には ID も線もありません。先にリンク ID のフィールドを選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/road_features.py" />
   <source>The outline crosses itself, or has no area. Draw it again.</source>
   <translation>外周が自己交差しているか、面積がありません。描き直してください。</translation>
  </message>
  <message>
   <location filename="../../ui/document/snapshots.py" />
   <source>Layer "{}"</source>
   <translation>レイヤ「{}」</translation>
  </message>
  <message>
   <location filename="../../ui/maps/appraisal_layers.py" />
   <source>Its OD pairs: {view}</source>
   <translation>利用者の OD ペア: {view}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/appraisal_layers.py" />
   <source>Road users: {view}</source>
   <translation>道路の利用者: {view}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/appraisal_styles.py" />
   <source>Its users; 1 mm is {vehicles:,g} vehicles</source>
   <translation>利用者（1 mm は {vehicles:,g} 台）</translation>
  </message>
  <message>
   <location filename="../../ui/maps/appraisal_styles.py" />
   <source>Selected</source>
   <translation>選択したリンク</translation>
  </message>
  <message>
   <location filename="../../ui/maps/backdrop.py" />
   <source>{} data</source>
   <translation>{} のデータ</translation>
  </message>
  <message>
   <location filename="../../ui/maps/export.py" />
   <source>{layer} is exported without your style, which reads joined fields: {names}. To keep them, export the layer with QGIS's own Save Features As.</source>
   <translation>{layer} のスタイルは結合したフィールド（{names}）を参照しているため、そのスタイルを付けずにエクスポートしました。それらを残すには、QGIS の「新規ファイルに地物を保存」でレイヤをエクスポートしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/export.py" />
   <source>The results in {folder} have no such table to export: {names}.</source>
   <translation>{folder} の結果には、エクスポートする次の表がありません: {names}。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/findings.py" />
   <source>Network check</source>
   <translation>ネットワーク点検</translation>
  </message>
  <message>
   <location filename="../../ui/maps/headless.py" />
   <source>The roads have no geometry, so there is nothing to map.</source>
   <translation>道路にジオメトリがないため、地図にできません。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/headless.py" />
   <source>Error: {error}</source>
   <translation>エラー: {error}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/headless.py" />
   <source>Open {project} in QGIS, or look at {picture}</source>
   <translation>{project} を QGIS で開くか、{picture} をご覧ください</translation>
  </message>
  <message>
   <location filename="../../ui/maps/layers.py" />
   <source>{name}, kept {time:%Y-%m-%d %H:%M}</source>
   <translation>{name}（{time:%Y-%m-%d %H:%M} に保持）</translation>
  </message>
  <message>
   <location filename="../../ui/maps/layers.py" />
   <source>In the layout "{name}", the legend lists the kept layers and the map draws the new ones. Update the legend, or lock the map to the kept layers.</source>
   <translation>レイアウト「{name}」では、凡例は残した結果のレイヤを示し、地図は新しいレイヤを描いています。凡例を更新するか、地図を残した結果のレイヤに固定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/layers.py" />
   <source>Scenario totals</source>
   <translation>シナリオの集計</translation>
  </message>
  <message>
   <location filename="../../ui/maps/layers.py" />
   <source>Departures by step</source>
   <translation>出発時刻別の台数</translation>
  </message>
  <message>
   <location filename="../../ui/maps/layers.py" />
   <source>Unassigned trips</source>
   <translation>未配分トリップ</translation>
  </message>
  <message>
   <location filename="../../ui/maps/layers.py" />
   <source>{} results</source>
   <translation>{} の結果</translation>
  </message>
  <message>
   <location filename="../../ui/maps/own_layers.py" />
   <source>Before reset {number}</source>
   <translation>リセット前 {number}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/picture.py" />
   <source>Tollscape map</source>
   <translation>Tollscape の地図</translation>
  </message>
  <message>
   <location filename="../../ui/maps/picture.py" />
   <source>{name} could not be written</source>
   <translation>{name} を書き込めませんでした</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Gates and crossings</source>
   <translation>出入口と横断地点</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Tolled and changed roads</source>
   <translation>有料道路と変更した道路</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Scenario: {name}</source>
   <translation>シナリオ：{name}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>{system} (free)</source>
   <translation>{system}（無料）</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Cordon outline</source>
   <translation>コードンライン</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Changed road</source>
   <translation>変更した道路</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Banned or delayed turn</source>
   <translation>右左折の禁止・遅れ</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Needs attention</source>
   <translation>要確認</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Exit</source>
   <translation>出口</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Entry</source>
   <translation>入口</translation>
  </message>
  <message>
   <location filename="../../ui/maps/scenario_layers.py" />
   <source>Cordon crossing</source>
   <translation>コードン横断地点</translation>
  </message>
  <message>
   <location filename="../../ui/maps/style_checks.py" />
   <source>Your filter has replaced the one that picks the scenario and the slot on show.</source>
   <translation>表示中のシナリオと時間帯を選ぶフィルタが、独自のフィルタに置き換えられています。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/style_checks.py" />
   <source>Your style reads {columns}, which this map lacks. Change or reset the style.</source>
   <translation>このスタイルが参照する {columns} は、この地図にはありません。スタイルを変更するか、リセットしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/style_checks.py" />
   <source>Your style draws {columns}, which is not the class on show.</source>
   <translation>このスタイルが描いているのは {columns} で、表示中の車種ではありません。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/style_checks.py" />
   <source>The legend states a scale of widths that your symbol lacks. Edit its label.</source>
   <translation>凡例には線幅の縮尺が書かれていますが、現在のシンボルはその縮尺に従っていません。ラベルを編集してください。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/style_checks.py" />
   <source>Features that lie outside your style's classes, and are not drawn: {count:,}.</source>
   <translation>スタイルの分類の範囲外にあり、描かれていない地物: {count:,} 件。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>PCU</source>
   <translation>PCU</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>A width of 1 mm is {:,.0f} {} in the slot, in one direction.</source>
   <translation>線の幅 1 mm は、この時間帯の片方向 {:,.0f} {} です。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>A width of 1 mm is {:,.0f} {} in the step, in one direction.</source>
   <translation>線の幅 1 mm は、この時刻帯の片方向 {:,.0f} {} です。</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Unused</source>
   <translation>利用なし</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Under 0.8</source>
   <translation>0.8 未満</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>0.8 to 0.9</source>
   <translation>0.8～0.9</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>0.9 to 1.0</source>
   <translation>0.9～1.0</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Over 1.0</source>
   <translation>1.0 超</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Expressway volume/capacity</source>
   <translation>高速道路の混雑度</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Surface volume/capacity</source>
   <translation>一般道路の混雑度</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>No queue</source>
   <translation>待ち行列なし</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Under 2 min</source>
   <translation>2 分未満</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>2 to 5 min</source>
   <translation>2～5 分</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Over 5 min</source>
   <translation>5 分超</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Wait on expressways</source>
   <translation>高速道路の待ち時間</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Wait on surface roads</source>
   <translation>一般道路の待ち時間</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Within ±{}</source>
   <translation>±{} 以内</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Expressways and ramps</source>
   <translation>高速道路とランプ</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Flow {} to {}</source>
   <translation>交通量 {}～{}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/styles.py" />
   <source>Flow {} or more</source>
   <translation>交通量 {} 以上</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>Desire lines</source>
   <translation>希望線</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>Trip ends</source>
   <translation>発生集中量</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>The {count} largest; 1 mm is {trips:,g} trips, both ways together</source>
   <translation>上位 {count} 本。1 mm は往復計 {trips:,g} トリップ</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>The smaller ones</source>
   <translation>それ以外</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>Origins and destinations; the largest is {trips:,.0f}</source>
   <translation>発生量と集中量の計（最大 {trips:,.0f}）</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>Up by over {limit}%</source>
   <translation>{limit}% 超の増加</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>Little changed</source>
   <translation>ほぼ不変</translation>
  </message>
  <message>
   <location filename="../../ui/maps/trip_layers.py" />
   <source>Down by over {limit}%</source>
   <translation>{limit}% 超の減少</translation>
  </message>
  <message>
   <location filename="../../ui/maps/view.py" />
   <source>Congestion</source>
   <translation>混雑度</translation>
  </message>
  <message>
   <location filename="../../ui/maps/view.py" />
   <source>Change</source>
   <translation>変化</translation>
  </message>
  <message>
   <location filename="../../ui/maps/view.py" />
   <source>not an equilibrium</source>
   <translation>均衡ではない</translation>
  </message>
  <message>
   <location filename="../../ui/maps/view.py" />
   <source>NOT CONVERGED: {}</source>
   <translation>未収束: {}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/view.py" />
   <source>OUT OF DATE: {}</source>
   <translation>要再計算: {}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/alerts.py" />
   <source>Out of date: the study has changed since this run. Press Run.</source>
   <translation>要再計算: この計算の後にスタディが変更されています。「実行」を押してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Fit</source>
   <translation>推定する項目</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Calibrate into a new study…</source>
   <translation>推定して新しいスタディに保存…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>With none ticked, all that the data allow except the OD table. Choose the counts under Validate.</source>
   <translation>何も選ばなければ、OD表以外でデータから推定できるものすべてを推定します。観測交通量は「現況再現」で選びます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Fitted values</source>
   <translation>推定値</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Open the fitted study</source>
   <translation>推定後のスタディを開く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Save the fitted study</source>
   <translation>推定後のスタディを保存</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Tollscape calibration</source>
   <translation>Tollscape のパラメータ推定</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Value of time, {class}</source>
   <translation>時間価値（{class}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Constant, {class}, {slot}</source>
   <translation>定数（{class}、{slot}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Standard
error</source>
   <translation>標準
誤差</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/calibration_form.py" />
   <source>Trip length ({unit})</source>
   <translation>トリップ長（{unit}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Run the study, with a static model, to see its effects here.</source>
   <translation>静的モデルでスタディを計算すると、効果をここに表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Maps and tables</source>
   <translation>地図と表</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Map</source>
   <translation>地図</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Open table</source>
   <translation>表を開く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Write the report…</source>
   <translation>レポートを出力…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Indicators, over all slots</source>
   <translation>指標（全時間帯）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Net gain a trip ({currency})</source>
   <translation>1 トリップの純便益（{currency}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Toll paid a trip ({currency})</source>
   <translation>1 トリップの支払料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>CO₂ (kg a {unit})</source>
   <translation>CO₂（kg/{unit}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>NOx (kg a {unit})</source>
   <translation>NOx（kg/{unit}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>As on the Results tab</source>
   <translation>「結果」タブと同じ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Indicators by class and slot</source>
   <translation>車種・時間帯別の指標</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Indicators by road type</source>
   <translation>道路種別の指標</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Distances on the expressway</source>
   <translation>高速道路の利用距離</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Trips by number of entries</source>
   <translation>流入回数別のトリップ数</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Shift between slots, by OD pair</source>
   <translation>OD ペア別の時間帯の転換</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Write the report</source>
   <translation>レポートを出力</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>The report's tables will replace {file}. Go on?</source>
   <translation>レポートの表が {file} を上書きします。続けますか？</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Wrote {files} in {folder}</source>
   <translation>{folder} に {files} を出力しました</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/effects_form.py" />
   <source>Tollscape report</source>
   <translation>Tollscape のレポート</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/form.py" />
   <source>Out of date: the study has changed since this was worked out.</source>
   <translation>要再計算: この計算の後にスタディが変更されています。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/form.py" />
   <source>Opened {path}. Press Run to solve it.</source>
   <translation>{path} を開きました。「実行」で計算します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/page.py" />
   <source>Effects</source>
   <translation>効果</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/page.py" />
   <source>Road users</source>
   <translation>道路の利用者</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/page.py" />
   <source>Validate</source>
   <translation>現況再現</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/page.py" />
   <source>Calibrate</source>
   <translation>推定</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/page.py" />
   <source>Invest</source>
   <translation>投資評価</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Who uses this road</source>
   <translation>この道路の利用者</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Pick a link or ramp on the map</source>
   <translation>地図でリンクかランプを選ぶ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Both directions</source>
   <translation>両方向</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Click the side that the traffic is on. Shift-click adds a link.</source>
   <translation>交通が流れる側をクリックします。Shift＋クリックでリンクを追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Its users</source>
   <translation>利用者</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>All OD pairs</source>
   <translation>すべての OD ペア</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Show</source>
   <translation>表示</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Origin</source>
   <translation>発ゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Destination</source>
   <translation>着ゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>OD pair</source>
   <translation>OD ペア</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Total by</source>
   <translation>集計単位</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Export…</source>
   <translation>エクスポート…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Run the study first, so that its links are on the map.</source>
   <translation>先にスタディを計算して、リンクを地図に表示してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>There is no link here. Click closer to one.</source>
   <translation>ここにリンクはありません。もっと近くをクリックしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>Tollscape link selection</source>
   <translation>Tollscape の利用者分析</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>The map shows the users of the selected road.</source>
   <translation>選んだ道路の利用者を地図に表示しています。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>{vehicles:,.0f} vehicles pass {links}.</source>
   <translation>{vehicles:,.0f} 台が {links} を通ります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/selection_form.py" />
   <source>All others</source>
   <translation>その他</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>This model alone</source>
   <translation>このモデルのみ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Beside logit</source>
   <translation>ロジットと比較</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Beside equilibrium</source>
   <translation>利用者均衡と比較</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Beside diversion</source>
   <translation>転換率内生化と比較</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Beside incremental</source>
   <translation>分割配分と比較</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Beside system optimum</source>
   <translation>システム最適と比較</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Beside another study…</source>
   <translation>別のスタディと比較…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Agreement</source>
   <translation>再現性</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Open as a page</source>
   <translation>ページで開く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>GEH map of</source>
   <translation>GEH の地図</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Compare with a study</source>
   <translation>比較するスタディ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Tollscape validation</source>
   <translation>Tollscape の現況再現</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Entries / survey</source>
   <translation>流入台数／調査</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Mean {unit} / survey</source>
   <translation>平均距離（{unit}）/ 調査</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>The baseline was compared with the observations.</source>
   <translation>基準ケースを観測値と比較しました。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/appraisal/validation_form.py" />
   <source>Counts: {model}</source>
   <translation>観測交通量: {model}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Length unit</source>
   <translation>長さの単位</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Islands</source>
   <translation>孤立部分</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Ends that nearly meet</source>
   <translation>わずかに離れた端点</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Trips with no route</source>
   <translation>経路のないトリップ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Dead ends on the expressway</source>
   <translation>高速道路の行き止まり</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Wrong-way ramps</source>
   <translation>逆向きのランプ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Roads that touch the expressway</source>
   <translation>高速道路に接する道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Ramp pairs with no expressway</source>
   <translation>高速道路を通らないランプペア</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Zones with no toll-free route</source>
   <translation>無料の経路がないゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Implausible speeds</source>
   <translation>不自然な速度</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Lengths unlike the geometry</source>
   <translation>ジオメトリと異なる長さ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>How the files were read</source>
   <translation>ファイルの読み取り内容</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Press Check network to look for faults before a run.</source>
   <translation>計算の前に「ネットワーク点検」で不備を探せます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Click a finding to see it on the map.</source>
   <translation>指摘をクリックすると地図に表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>Nothing was found.</source>
   <translation>問題は見つかりませんでした。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/check/page.py" />
   <source>The findings layer has the rest.</source>
   <translation>残りは点検結果のレイヤにあります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/emissions_form.py" />
   <source>Emissions of the selected class</source>
   <translation>選択中の車種の排出量</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/emissions_form.py" />
   <source>Edited</source>
   <translation>編集済み</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/emissions_form.py" />
   <source>The formula times the factor is grams a km, at v km/h.</source>
   <translation>式に係数を掛けた値が、速度 v km/h での排出量（g/km）です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Logit (stochastic equilibrium)</source>
   <translation>ロジット（確率的利用者均衡）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>User equilibrium</source>
   <translation>利用者均衡</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Diversion curve, in equilibrium</source>
   <translation>転換率内生化均衡</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Incremental (not an equilibrium)</source>
   <translation>分割配分（均衡ではない）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>System optimum (ignores tolls)</source>
   <translation>システム最適（料金を考慮しない）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Commute (departure times and queues)</source>
   <translation>通勤（出発時刻と待ち行列）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Model parameters</source>
   <translation>モデルのパラメータ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>at most</source>
   <translation>回まで</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>θ = a × km^b</source>
   <translation>θ = a × km^b</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>θ is per min</source>
   <translation>θ は 1 分あたり</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>ψ = c × ln km + d</source>
   <translation>ψ = c × ln km + d</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>× the time</source>
   <translation>× 所要時間</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Congested, if need be</source>
   <translation>必要なら混雑時</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Free flow</source>
   <translation>自由走行時</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>sum 1</source>
   <translation>合計 1</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Davidson</source>
   <translation>Davidson</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>QV</source>
   <translation>QV</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Alpha and beta are on the Network tab.</source>
   <translation>α と β は「道路網」タブにあります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Volume/capacity</source>
   <translation>混雑度</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/model_form.py" />
   <source>Speed (× free)</source>
   <translation>速度（× 自由速度）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Layer</source>
   <translation>レイヤ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Zone id</source>
   <translation>ゾーン ID</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Node id</source>
   <translation>ノード ID</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>With no zone layer, the OD table's zones are node ids.</source>
   <translation>ゾーンレイヤがない場合、OD 表のゾーンはノード ID です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Each zone attaches to the node that it names.</source>
   <translation>各ゾーンは指定したノードに接続します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Each zone attaches to the nearest surface node.</source>
   <translation>各ゾーンは最寄りの一般道路のノードに接続します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>σ, in</source>
   <translation>σ、</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>segments</source>
   <translation>区分</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>of trips to their cost</source>
   <translation>（費用に対するトリップ数）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>OMX matrix</source>
   <translation>OMX の行列</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Trips of "{}" over all slots. Blank fields are found by name.</source>
   <translation>「{}」の全時間帯のトリップです。空欄のフィールドは名前で探します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Its time is worth {amount:,.6g} {currency} an hour.</source>
   <translation>時間価値は 1 時間あたり {amount:,.6g} {currency} です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>Slot choice of the selected class</source>
   <translation>選択中の車種の時間帯選択</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/page.py" />
   <source>These replace the slots' own values.</source>
   <translation>時間帯の値に代えて使います。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Map desire lines and trip ends</source>
   <translation>希望線と発生集中量を地図化</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Make or grow the OD table</source>
   <translation>OD表の作成・将来推計</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Gravity model</source>
   <translation>重力モデル</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Growth to future totals</source>
   <translation>将来値への拡大</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Sketch trips, from the streets</source>
   <translation>概略トリップ（道路から作成）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Make trips into a new study…</source>
   <translation>トリップを作成して新しいスタディに保存…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>More</source>
   <translation>詳細</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Households and jobs, trip ends, or growth. If blank, the zone layer's columns are read; with none of these, you get sketch trips.</source>
   <translation>世帯数と従業者数、発生集中量、または伸び率。空欄ならゾーンレイヤの列を読み、どれもなければ概略トリップを作ります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Open the new study</source>
   <translation>新しいスタディを開く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Tollscape trips</source>
   <translation>Tollscape トリップ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/demand/trips_form.py" />
   <source>Save the new study</source>
   <translation>新しいスタディを保存</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Network</source>
   <translation>道路網</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Results</source>
   <translation>結果</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Appraise</source>
   <translation>評価</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Optimise</source>
   <translation>最適化</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Check</source>
   <translation>点検</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Cancel</source>
   <translation>キャンセル</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Run</source>
   <translation>実行</translation>
  </message>
  <message>
   <location filename="../../ui/pages/dock.py" />
   <source>Check network</source>
   <translation>ネットワーク点検</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>Get the faster one…</source>
   <translation>高速なエンジンを使うには…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>Remove numba…</source>
   <translation>numba を削除…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>Engine: compiled (numba).</source>
   <translation>エンジン: コンパイル版（numba）。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>Engine: NumPy.</source>
   <translation>エンジン: NumPy。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>With numba, Tollscape solves several times faster and gives the same answers.

pip will download numba and llvmlite, which take about 200 MB in:
{folder}

QGIS's own packages stay as they are, and you can remove numba here at any time.

Install it now?</source>
   <translation>numba を使うと、同じ結果を数倍速く計算できます。

pip で numba と llvmlite をダウンロードし、次の場所に置きます（約 200 MB）:
{folder}

QGIS 自体のパッケージは変更しません。numba はここからいつでも削除できます。

今すぐインストールしますか？</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>TOLLSCAPE_KERNELS is set to numpy. Remove it in Settings &gt; Options &gt; System, and restart QGIS.</source>
   <translation>TOLLSCAPE_KERNELS が numpy になっています。設定 &gt; オプション &gt; システムで削除し、QGIS を再起動してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>The compiled engine would not start ({failure}), so NumPy is used. The answers are the same. If QGIS's Python was not found, set TOLLSCAPE_PYTHON to it in Settings &gt; Options &gt; System.

Otherwise pip can download a new numba, which takes about 200 MB in:
{folder}

Install it now?</source>
   <translation>コンパイル版エンジンを起動できないため（{failure}）、NumPy を使っています。結果は同じです。QGIS の Python が見つからない場合は、設定 &gt; オプション &gt; システム で TOLLSCAPE_PYTHON に指定してください。

それ以外の場合は、pip で新しい numba をダウンロードし、次の場所に置けます（約 200 MB）:
{folder}

今すぐインストールしますか？</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>Remove the numba that Tollscape installed in {folder}?</source>
   <translation>Tollscape が {folder} にインストールした numba を削除しますか？</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>Tollscape: removing numba</source>
   <translation>Tollscape: numba の削除</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>numba is removed.</source>
   <translation>numba を削除しました。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>numba is installed. The first run takes longer, while it compiles.</source>
   <translation>numba をインストールしました。初回の実行はコンパイルのため時間がかかります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/engine_note.py" />
   <source>Tollscape: installing numba</source>
   <translation>Tollscape: numba のインストール</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>{} does not exist. Choose the layer again, or restore the file.</source>
   <translation>{} がありません。レイヤを選び直すか、ファイルを戻してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>New</source>
   <translation>新規</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>Open…</source>
   <translation>開く…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>Save…</source>
   <translation>保存…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>One link in the morning peak</source>
   <translation>朝ピークの単一リンク</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>Open example</source>
   <translation>サンプルを開く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>Undo the last edit of the study</source>
   <translation>スタディの直前の編集を元に戻す</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>Redo</source>
   <translation>やり直す</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>Open a study</source>
   <translation>スタディを開く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/file_bar.py" />
   <source>Saved {}</source>
   <translation>{} を保存しました</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>From OpenStreetMap…</source>
   <translation>OpenStreetMap から…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>From TNTP…</source>
   <translation>TNTP から…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>From GMNS…</source>
   <translation>GMNS から…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Export as GMNS…</source>
   <translation>GMNS でエクスポート…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Export as TNTP…</source>
   <translation>TNTP でエクスポート…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Export skims as CSV…</source>
   <translation>スキムを CSV でエクスポート…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Export skims as OMX…</source>
   <translation>スキムを OMX でエクスポート…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Tollscape download</source>
   <translation>Tollscape のダウンロード</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Choose the TNTP _net file</source>
   <translation>TNTP の _net ファイルを選択</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Choose the GMNS folder</source>
   <translation>GMNS フォルダを選択</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Where to put the study's folder</source>
   <translation>スタディのフォルダを置く場所</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Tollscape import</source>
   <translation>Tollscape のインポート</translation>
  </message>
  <message>
   <location filename="../../ui/pages/interchange.py" />
   <source>Tollscape export</source>
   <translation>Tollscape のエクスポート</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/answer_box.py" />
   <source>Say what the project costs, and press Appraise.</source>
   <translation>事業費を入力し、［評価］を押してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/answer_box.py" />
   <source>What moves the net present value</source>
   <translation>純現在価値を左右する入力</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/page.py" />
   <source>Remove</source>
   <translation>削除</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/page.py" />
   <source>Take the investment out of the study.</source>
   <translation>スタディから投資評価を外します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/page.py" />
   <source>These figures are of "{name}". Press Appraise for what is ticked below.</source>
   <translation>これは「{name}」の数値です。下でチェックしたシナリオの数値は［評価］を押すと得られます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/page.py" />
   <source>Tick the scenario to appraise, or make one on the Scenarios tab.</source>
   <translation>評価するシナリオにチェックを入れるか、［シナリオ］タブで作成してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/page.py" />
   <source>Type what the project costs.</source>
   <translation>事業費を入力してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/project_form.py" />
   <source>The project</source>
   <translation>事業</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/project_form.py" />
   <source>These figures are not in the study, or in its file, until you press Appraise.</source>
   <translation>［評価］を押すまで、これらの数値はスタディにもそのファイルにも入りません。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/project_form.py" />
   <source>One number, or one for each slot, with semicolons between.</source>
   <translation>1つの数、または時間帯ごとの数をセミコロンで区切って入力します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/project_form.py" />
   <source>A year's traffic over the modelled period's. This is a guess: check it on counts.</source>
   <translation>年間交通量÷対象時間の交通量。これは仮の値です。観測交通量で確かめてください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/project_form.py" />
   <source>A year's traffic over the modelled period's.</source>
   <translation>年間交通量÷対象時間の交通量。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/project_form.py" />
   <source>Years and finance</source>
   <translation>期間と財務</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/project_form.py" />
   <source>% of revenue</source>
   <translation>%（対収入）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/risk_form.py" />
   <source>Test the risk (about 25 more runs)</source>
   <translation>リスクを分析する（約25回の追加計算）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/risk_form.py" />
   <source>Factors on the study's values; the elasticity itself. Blank is certain.</source>
   <translation>スタディの値に掛ける倍率です。弾力性は値そのものです。空欄は確定とみなします。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/valuation_form.py" />
   <source>What is valued</source>
   <translation>評価する項目</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/valuation_form.py" />
   <source>Travellers' gain, revenue and tax</source>
   <translation>利用者便益・収入・税</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/valuation_form.py" />
   <source>Japanese manual</source>
   <translation>費用便益分析マニュアル</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/valuation_form.py" />
   <source>MLIT 2025, streets of {lanes} lanes</source>
   <translation>国土交通省 2025（一般道路 {lanes}車線）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/valuation_form.py" />
   <source>Money a vehicle-{unit}. Running costs go by {unit}/h, as in 20: 30; 40: 26; 60: 25.</source>
   <translation>1 台 1 {unit} あたりの金額です。走行経費は 20: 30; 40: 26; 60: 25 のように {unit}/h 別に入力します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/investment/valuation_form.py" />
   <source>Running: {name}</source>
   <translation>走行経費: {name}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Add a road layer</source>
   <translation>道路レイヤを追加</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Study</source>
   <translation>スタディ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Layer {}</source>
   <translation>レイヤ {}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>per lane</source>
   <translation>車線あたり</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>From node</source>
   <translation>起点ノード</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>If blank, the lines' ends make the nodes.</source>
   <translation>空欄なら、線の端点からノードを作ります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>To node</source>
   <translation>終点ノード</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Direction</source>
   <translation>方向</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>1, yes or F: as drawn. −1 or T: against it. 0, no or B: both ways.</source>
   <translation>1、yes、F: 描画方向。−1、T: 逆方向。0、no、B: 両方向。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>If blank, it is measured.</source>
   <translation>空欄なら、線から測ります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Free speed</source>
   <translation>自由速度</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>or free time</source>
   <translation>または所要時間</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Wins over the speed.</source>
   <translation>速度より優先します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Capacity</source>
   <translation>容量</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>In one direction.</source>
   <translation>片方向あたりです。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Lanes</source>
   <translation>車線数</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>In one direction. Used if capacity is per lane.</source>
   <translation>片方向あたりです。容量が車線あたりのときに使います。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>right</source>
   <translation>右側</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>left</source>
   <translation>左側</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>With no value</source>
   <translation>値がないとき</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>None</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>OpenStreetMap, with the older capacities</source>
   <translation>OpenStreetMap(従来の交通容量)</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>OpenStreetMap types, speeds and capacities</source>
   <translation>OpenStreetMap の種別・速度・容量</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>More fields</source>
   <translation>その他のフィールド</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Link id</source>
   <translation>リンク ID</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>BPR alpha</source>
   <translation>BPR の α</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>BPR beta</source>
   <translation>BPR の β</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Link toll</source>
   <translation>リンク料金</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Closed to classes</source>
   <translation>通行禁止の車種</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Separate fields for AB and BA</source>
   <translation>AB・BA 方向別のフィールド</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Direction: 1 as drawn, 0 both ways. Blank alpha is 0.48, and beta 2.82.</source>
   <translation>方向: 1 は描画方向、0 は両方向。空欄の α は 0.48、β は 2.82 です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Speed ({})</source>
   <translation>速度（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Capacity (PCU/h)</source>
   <translation>容量（PCU/時）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Arterial</source>
   <translation>一般道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Conn.</source>
   <translation>接続</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Expwy</source>
   <translation>高速</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/page.py" />
   <source>Ramp</source>
   <translation>ランプ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/road_types.py" />
   <source>Click a value to see its links on the map.</source>
   <translation>値をクリックすると、そのリンクを地図に表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/road_types.py" />
   <source>Use the suggested types</source>
   <translation>提案された種別を使う</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/road_types.py" />
   <source>Tariffs apply to expressways and ramps. Mark which roads those are.</source>
   <translation>料金は高速道路とランプに適用します。該当する道路を指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/road_types.py" />
   <source>Value</source>
   <translation>値</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/road_types.py" />
   <source>Treat as</source>
   <translation>扱い</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/road_types.py" />
   <source>(blank)</source>
   <translation>（空欄）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/network/road_types.py" />
   <source>Judged by speeds and junctions: {types}. Click a value to check it on the map.</source>
   <translation>速度と接続からの推定: {types}。値をクリックして地図で確かめてください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>Revenue of</source>
   <translation>収入の対象</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>{} (has a floor)</source>
   <translation>{}（下限あり）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>Expressways and tolled roads</source>
   <translation>高速道路と有料道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>All arterial roads</source>
   <translation>すべての一般道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>The roads that were chosen</source>
   <translation>指定済みの道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>The roads selected on the map</source>
   <translation>地図で選択中の道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>Select some features of the road layer first.</source>
   <translation>先に道路レイヤの地物を選択してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>The modelled hours must earn {amount:,.0f} {currency} a day, net of tax.</source>
   <translation>モデルの時間帯で、1 日あたり税抜き {amount:,.0f} {currency} の収入が必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/constraint_rows.py" />
   <source>Fill in all five to set a floor on the revenue.</source>
   <translation>5 項目すべてを入力すると、料金収入の下限になります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Find the best tariff</source>
   <translation>最良の料金を探索</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Make it a scenario</source>
   <translation>シナリオにする</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Tollscape search</source>
   <translation>Tollscape の料金探索</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>The search's answer cannot be made a scenario, because slots, classes, toll systems or scenarios were added or removed meanwhile. Undo that, and search again: nothing will be solved twice.</source>
   <translation>探索中に時間帯、車種、料金体系またはシナリオが追加・削除されたため、探索の答えをシナリオにできません。その編集を元に戻して再度探索してください。計算済みのものは再計算されません。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Effort</source>
   <translation>探索の規模</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>blank: on this computer</source>
   <translation>空欄: このコンピュータで計算</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Dask scheduler</source>
   <translation>Dask スケジューラ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Trade-offs</source>
   <translation>トレードオフ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>from</source>
   <translation>下限</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>to</source>
   <translation>上限</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>The best so far</source>
   <translation>現時点の最良</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>The best found</source>
   <translation>見つかった最良</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>The closest found</source>
   <translation>制約に最も近いもの</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Found</source>
   <translation>探索結果</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>Click a point to make it a scenario and map it.</source>
   <translation>点をクリックすると、シナリオにして地図に表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>frontier {}</source>
   <translation>フロンティア {}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>sweep {}</source>
   <translation>感度分析 {}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/page.py" />
   <source>The search varied "{name}".</source>
   <translation>探索で変化させたのは「{name}」です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/search_form.py" />
   <source>Descent from several starts</source>
   <translation>複数の初期値からの降下法</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/search_form.py" />
   <source>Every pattern</source>
   <translation>全パターン</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/search_form.py" />
   <source>Fill in the amounts to vary. For set levels, type 0; 300; 500 under From, and clear To.</source>
   <translation>変化させる項目を入力します。決まった水準にするには、「下限」に 0; 300; 500 と入力し、「上限」を空にします。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/tradeoff_chart.py" />
   <source>feasible</source>
   <translation>制約を
満たす</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/tradeoff_chart.py" />
   <source>not
feasible</source>
   <translation>制約を
満たさない</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/tradeoff_chart.py" />
   <source>baseline</source>
   <translation>基準</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Charge</source>
   <translation>課金額</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Per km</source>
   <translation>距離単価</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Per mile</source>
   <translation>マイルあたり</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Band prices</source>
   <translation>距離帯の料金</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Slot factor</source>
   <translation>時間帯の係数</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Link-toll factor</source>
   <translation>リンク料金の係数</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>× {}</source>
   <translation>× {}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Window from</source>
   <translation>課金の開始</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>Window to</source>
   <translation>課金の終了</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>By
slot</source>
   <translation>時間帯
別</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>By
class</source>
   <translation>車種
別</translation>
  </message>
  <message>
   <location filename="../../ui/pages/optimize/variable_grid.py" />
   <source>By
link</source>
   <translation>リンク
別</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>New study from OpenStreetMap</source>
   <translation>OpenStreetMap から新しいスタディを作成</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>An extract</source>
   <translation>抽出データ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>The map's extent, from</source>
   <translation>地図の範囲(取得元)</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>The address of an Overpass server</source>
   <translation>Overpass サーバーのアドレス</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>To suit the size</source>
   <translation>規模に合わせる</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>A grid</source>
   <translation>メッシュ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>Optional: an edited road_defaults.csv</source>
   <translation>任意: 編集した road_defaults.csv</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>If it has files already, the study gets a new folder in it.</source>
   <translation>すでにファイルがある場合は、その中に新しいフォルダを作ります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>Import</source>
   <translation>インポート</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>Smallest class of road</source>
   <translation>最小の道路等級</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>Size of the grid's squares</source>
   <translation>メッシュの一辺</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>Default speeds and capacities</source>
   <translation>既定の速度と容量</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>Folder for the study</source>
   <translation>スタディのフォルダ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>The study gets sketch trips. Its tolls are 0 until you set their prices.</source>
   <translation>スタディには概略トリップが入ります。料金は設定するまで 0 です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/osm_dialog.py" />
   <source>The map shows {area:,.0f} km².</source>
   <translation>地図の範囲は {area:,.0f} km² です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>Capacity is the rate of departures at which the busiest link begins to queue.</source>
   <translation>容量は、最も混むリンクで待ち行列ができ始める出発台数です。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>Before: {before}. After: {after}.</source>
   <translation>実施前: {before}。実施後: {after}。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>Departures
(veh/{step} min)</source>
   <translation>出発台数
（台/{step} 分）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>Travel time
(min)</source>
   <translation>所要時間
（分）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>Mean toll
({money})</source>
   <translation>平均料金
（{money}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>before</source>
   <translation>実施前</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>after</source>
   <translation>実施後</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/commute_box.py" />
   <source>capacity</source>
   <translation>容量</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/outcome_box.py" />
   <source>Add a scenario on the Scenarios tab to compare with it.</source>
   <translation>比較するには「シナリオ」タブでシナリオを追加してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>No results yet. Press Run, or open an example.</source>
   <translation>結果はまだありません。「実行」を押すか、サンプルを開いてください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Keep these results</source>
   <translation>この結果を残す</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Show the gap at each iteration.</source>
   <translation>反復ごとのギャップを表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>The next run then makes a new group of layers.</source>
   <translation>次の計算は新しいレイヤグループに出力されます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>✓ Converged</source>
   <translation>✓ 収束</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>✗ Not converged</source>
   <translation>✗ 未収束</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Play</source>
   <translation>再生</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Play the morning in the temporal controller.</source>
   <translation>時系列コントローラで朝の推移を再生します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>minus</source>
   <translation>比較対象</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Reset the style</source>
   <translation>スタイルをリセット</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Give the map on show Tollscape's own style again.</source>
   <translation>表示中の地図を Tollscape の標準スタイルに戻します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Totals</source>
   <translation>集計</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Export</source>
   <translation>エクスポート</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Shapefiles…</source>
   <translation>シェープファイル…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>GeoPackage…</source>
   <translation>GeoPackage…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>CSV…</source>
   <translation>CSV…</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>{} (not converged)</source>
   <translation>{}（未収束）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>Difference between scenarios</source>
   <translation>シナリオ間の差</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>All, in PCU</source>
   <translation>全車種（PCU）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/page.py" />
   <source>The widths are those of your own style.</source>
   <translation>線幅は独自のスタイルによるものです。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/system_revenue_box.py" />
   <source>A vehicle is a user once for each entry, crossing or tolled link.</source>
   <translation>入口、横断地点、課金リンクを通るたびに 1 台と数えます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/system_revenue_box.py" />
   <source>By toll system, in "{name}":</source>
   <translation>「{name}」の料金体系別：</translation>
  </message>
  <message>
   <location filename="../../ui/pages/results/system_revenue_box.py" />
   <source>Of which tax</source>
   <translation>うち税</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>Tollscape run</source>
   <translation>Tollscape の計算</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>The next run will leave these results alone. They are in {folder}</source>
   <translation>この結果は次の計算でも残ります。保存先: {folder}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>{layer} has its first style again. Yours is "{name}" in its Styles menu.</source>
   <translation>{layer} を最初のスタイルに戻しました。変更したスタイルは、レイヤの「スタイル」メニューの「{name}」にあります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>The map on show has Tollscape's own style.</source>
   <translation>表示中の地図は Tollscape の標準スタイルです。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>Tollscape network check</source>
   <translation>Tollscape のネットワーク点検</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>Tollscape difference map</source>
   <translation>Tollscape の差分図</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>Cancelled. Earlier results are unchanged.</source>
   <translation>キャンセルしました。以前の結果はそのままです。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>The job has ended. Close the dialog to see its outcome.</source>
   <translation>処理が終わりました。ダイアログを閉じると結果が表示されます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/runner.py" />
   <source>Every scenario converged, and every trip is accounted for.</source>
   <translation>すべてのシナリオが収束し、トリップの漏れもありません。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/amount_grid.py" />
   <source>All slots</source>
   <translation>全時間帯</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/basis_form.py" />
   <source>Basis, baseline and year</source>
   <translation>継承元・基準ケース・年次</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/basis_form.py" />
   <source>Nothing</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Change the selected roads</source>
   <translation>選択した道路を変更</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>in each direction</source>
   <translation>（片方向）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>unchanged</source>
   <translation>変更しない</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>× the present one</source>
   <translation>倍（現在の値に対して）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Fill in what changes.</source>
   <translation>変更する値を入力してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>changed roads</source>
   <translation>道路変更</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Close the selected roads</source>
   <translation>選択した道路を閉鎖</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>closure</source>
   <translation>閉鎖</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Ban a turn</source>
   <translation>右左折を禁止</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Or delay it by</source>
   <translation>または遅れ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>banned</source>
   <translation>禁止</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Every scenario</source>
   <translation>すべてのシナリオ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>turn ban</source>
   <translation>右左折禁止</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Grow the demand</source>
   <translation>需要を伸ばす</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>This adds a scenario that is "{name}" with more trips.</source>
   <translation>「{name}」のトリップを増やしたシナリオを追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Growth</source>
   <translation>伸び率</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>All classes</source>
   <translation>全車種</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Grow "{name}" too, and compare the two</source>
   <translation>「{name}」も伸ばして、両者を比較する</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Growth: type a percentage above -100.</source>
   <translation>伸び率：-100 より大きい百分率を入力してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_dialogs.py" />
   <source>Year: type a whole number, or leave it blank.</source>
   <translation>年次：整数を入力するか、空欄にしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>{change}, in every scenario</source>
   <translation>{change}（すべてのシナリオ）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>{change}, as in "{name}"</source>
   <translation>{change}（「{name}」と同じ）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>Trips: {change}</source>
   <translation>トリップ：{change}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>Turns: {table}</source>
   <translation>右左折：{table}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>Turn {turn}: {penalty} min</source>
   <translation>右左折 {turn}：{penalty} 分</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>Turn {turn}: banned</source>
   <translation>右左折 {turn}：禁止</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>A table in the study</source>
   <translation>スタディ内の表</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>Added: {roads}</source>
   <translation>新設：{roads}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>Closed: {roads}</source>
   <translation>閉鎖：{roads}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/change_list.py" />
   <source>roads by place</source>
   <translation>位置で指定した道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/changes_box.py" />
   <source>Draw a new road</source>
   <translation>新しい道路を描く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/changes_box.py" />
   <source>Remove the change</source>
   <translation>変更を削除</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/changes_box.py" />
   <source>Roads and trips</source>
   <translation>道路とトリップ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/changes_box.py" />
   <source>Click along it, and double-click its end. A square marks a snap. Esc cancels.</source>
   <translation>道路に沿ってクリックし、終点でダブルクリックします。四角はスナップ位置です。Esc で中止します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/changes_box.py" />
   <source>Click the link before the turn, and then the one after. Esc cancels.</source>
   <translation>曲がる前のリンク、曲がった後のリンクの順にクリックします。Esc で中止します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/context.py" />
   <source>Select the roads on the map, and press the button again. Shift adds.</source>
   <translation>地図で道路を選択し、もう一度ボタンを押してください。Shift で追加できます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>Only expressways and ramps</source>
   <translation>高速道路とランプのみ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>Selected roads: {count:,}.</source>
   <translation>選択した道路：{count:,} 本。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>Toll</source>
   <translation>料金</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>plus</source>
   <translation>距離単価</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>A new one, based on "{name}"</source>
   <translation>「{name}」を継承する新しいシナリオ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>In scenario</source>
   <translation>シナリオ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>{label}: type a number above 0.</source>
   <translation>{label}：0 より大きい数を入力してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/dialog.py" />
   <source>{label}: type a number of 0 or more.</source>
   <translation>{label}：0 以上の数を入力してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/fare_box.py" />
   <source>Click an entry (a dot), and then an exit (a ring). Esc cancels.</source>
   <translation>入口（点）、出口（輪）の順にクリックします。Esc で中止します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/fare_box.py" />
   <source>In "{scenario}", the trip on {legs} pays, in {currency}:</source>
   <translation>「{scenario}」で {legs} を走る料金（{currency}）：</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/fare_box.py" />
   <source>Cordons and link tolls on the way are extra.</source>
   <translation>途中のコードン課金とリンク料金は別にかかります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/page.py" />
   <source>against "{name}"</source>
   <translation>「{name}」と比較</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/page.py" />
   <source>scenario</source>
   <translation>シナリオ</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/preview.py" />
   <source>Tollscape scenario map</source>
   <translation>Tollscape シナリオの地図</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/road_dialog.py" />
   <source>An end of this line meets no road, so it may carry nothing.</source>
   <translation>この線の端が道路に接続していないため、交通が流れないおそれがあります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/road_dialog.py" />
   <source>new road</source>
   <translation>新設道路</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/road_dialog.py" />
   <source>Both ways</source>
   <translation>双方向</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/road_dialog.py" />
   <source>One way, as drawn</source>
   <translation>一方通行（描いた向き）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/road_dialog.py" />
   <source>Road type</source>
   <translation>道路種別</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/road_dialog.py" />
   <source>Join other roads at the snapped points between its ends ({count})</source>
   <translation>途中のスナップ位置（{count} か所）でも他の道路に接続する</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/road_dialog.py" />
   <source>Its own; free if the toll is blank</source>
   <translation>専用（料金が空欄なら無料）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>On entering</source>
   <translation>流入時</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>On entering and leaving</source>
   <translation>流入時と流出時</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>On entering, or starting inside</source>
   <translation>流入時と区域内からの出発時</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>From entry to exit</source>
   <translation>入口から出口まで</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>On each link driven</source>
   <translation>走行したリンクごと</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>There, the other expressways are free</source>
   <translation>そのシナリオでは他の高速道路を無料にする</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>These roads leave the system "{general}", in every scenario, and keep its tariff until you give another. A trip on both systems pays each one's base.</source>
   <translation>これらの道路はすべてのシナリオで料金体系「{general}」から分かれ、別の料金を入れるまで同じ料金を引き継ぎます。両方を走るトリップは基本料金をそれぞれに払います。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Toll the selected roads</source>
   <translation>選択した道路に課金</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>corridor</source>
   <translation>対象路線</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Toll roads by a field</source>
   <translation>フィールドの値で課金</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Tick a value, or type its toll. Values with the same name make one system.</source>
   <translation>値にチェックを入れるか、料金を入力してください。同じ名前の値は 1 つの料金体系になります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Only the {count} commonest are listed.</source>
   <translation>多い順に {count} 件だけを表示しています。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>None of these roads has a value there.</source>
   <translation>このフィールドに値を持つ道路はありません。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>"{name}" has two different tolls. Keep one, or use two names.</source>
   <translation>「{name}」に異なる料金が 2 つあります。1 つにするか、名前を分けてください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Tick at least one value.</source>
   <translation>少なくとも 1 つの値にチェックを入れてください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>New cordon</source>
   <translation>新しいコードン</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Passing through on an expressway is free</source>
   <translation>高速道路での通過は無料にする</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Such as -0.3, for every class. At 0, no charge puts anyone off a trip.</source>
   <translation>例：-0.3。すべての車種に適用します。0 では、いくら課金してもトリップは減りません。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/system_dialogs.py" />
   <source>Elasticity: type 0, or a number below it such as -0.3.</source>
   <translation>弾力性：0 か、-0.3 のような負の数を入力してください。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Toll systems belong to the study. Each scenario prices them.</source>
   <translation>料金体系はスタディ全体で共通です。料金はシナリオごとに決めます。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Draw a cordon</source>
   <translation>コードンを描く</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Show a trip's fare</source>
   <translation>区間の料金を表示</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Use a preset</source>
   <translation>プリセットを使う</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>This system</source>
   <translation>この料金体系</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Tolls</source>
   <translation>料金</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Tariff ({currency})</source>
   <translation>料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Make it free in this scenario</source>
   <translation>このシナリオでは無料にする</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Use its tariff in "{name}"</source>
   <translation>「{name}」の料金を使う</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Remove it from the study</source>
   <translation>スタディから削除</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Its outline is that of the selected polygons of "{layer}".</source>
   <translation>「{layer}」で選択したポリゴンを外周にします。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Click its corners, and double-click the last; or drag a box. Esc cancels.</source>
   <translation>頂点を順にクリックして最後にダブルクリックするか、四角形をドラッグします。Esc で中止します。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Free</source>
   <translation>無料</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/systems_box.py" />
   <source>Tolled</source>
   <translation>有料</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Light</source>
   <translation>軽自動車等</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Ordinary</source>
   <translation>普通車</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Medium</source>
   <translation>中型車</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Large</source>
   <translation>大型車</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Extra large</source>
   <translation>特大車</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>For one class, filled cells replace those for all classes.</source>
   <translation>車種を選んだ場合、入力したセルが全車種の値に代わります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Leave the last limit blank: that band takes all longer trips.</source>
   <translation>最後の上限は空欄にします。それより長いトリップはすべてその距離帯になります。</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>More tariff settings</source>
   <translation>料金の詳細設定</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Link {id}</source>
   <translation>リンク {id}</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>{title} ({count} in use)</source>
   <translation>{title}（{count} 件を使用中）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>toll class "{}"</source>
   <translation>料金車種「{}」</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Exceptions for {}</source>
   <translation>{} の例外</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Tariff for all classes</source>
   <translation>全車種の料金</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>{} (×)</source>
   <translation>{}（×）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Up to
({unit})</source>
   <translation>距離上限
（{unit}）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Not chosen: pays as an ordinary car</source>
   <translation>未選択（普通車として課金）</translation>
  </message>
  <message>
   <location filename="../../ui/pages/scenarios/tariff_form.py" />
   <source>Toll class of {name}</source>
   <translation>{name} の料金車種</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>toll,road,traffic,assignment,transport</source>
   <translation>料金,道路,交通,配分,交通計画,toll,traffic</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>The study file holds the fields, classes, slots, model and tariffs; Save in the Tollscape dock writes one. A layer chosen here replaces the study's own, and needs the same fields.</source>
   <translation>スタディファイルにはフィールド、車種、時間帯、モデル、料金が入っており、Tollscape パネルの「保存」で作れます。ここで選んだレイヤはスタディのものに代わるため、同じフィールドが必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Study file</source>
   <translation>スタディファイル</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Roads, in place of the study's</source>
   <translation>道路（スタディのものに代えて使う）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Zones, in place of the study's</source>
   <translation>ゾーン（スタディのものに代えて使う）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>OD table, in place of the study's</source>
   <translation>OD 表（スタディのものに代えて使う）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Folder for the new study</source>
   <translation>新しいスタディのフォルダ</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>The new study</source>
   <translation>新しいスタディ</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Folder of results</source>
   <translation>結果のフォルダ</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Scenario (blank: the baseline)</source>
   <translation>シナリオ（空欄: 基準ケース）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Slot to map (blank: the busiest)</source>
   <translation>地図にする時間帯（空欄: 最も混む時間帯）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Counts, in place of the study's</source>
   <translation>観測交通量（スタディのものの代わり）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>Tables to write, such as links,summary</source>
   <translation>書き出す表（例: links,summary）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Validate the baseline</source>
   <translation>基準ケースを検証</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Solves the baseline, and compares it with the study's counts and ramp survey. The layer and the numbers are those of the counts, under the study's own model.</source>
   <translation>基準ケースを計算し、スタディの観測交通量やランプ間調査と比較します。レイヤと数値は、スタディ自身のモデルによる観測交通量との比較です。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Other models or study files, between semicolons</source>
   <translation>比較する他のモデルまたはスタディのファイル（セミコロン区切り）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Report</source>
   <translation>レポート</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Fits parameters to the study's observations, and writes the fitted study. With none chosen, it fits all that the data allow except the OD table.</source>
   <translation>パラメータをスタディの観測データに合わせ、推定後のスタディを書き出します。何も選ばなければ、OD 表を除き、データから推定できるものをすべて推定します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Find who uses a road</source>
   <translation>道路の利用者を調べる</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Finds the OD pairs and the flows that pass some links. The folder gets every scenario and slot; the layers and the number of vehicles are those of one.</source>
   <translation>指定したリンクを通る OD ペアと交通量を求めます。フォルダにはすべてのシナリオと時間帯を書き出し、レイヤと台数はそのうち一つのものです。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Link ids, both ways, between semicolons</source>
   <translation>リンク ID（両方向、セミコロン区切り）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>Or links one way, by their nodes, as in 1&gt;2; 2&gt;3</source>
   <translation>または片方向のリンクをノードで指定（例: 1&gt;2; 2&gt;3）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>OD pairs</source>
   <translation>OD ペア</translation>
  </message>
  <message>
   <location filename="../../ui/processing/appraisal.py" />
   <source>NODES: give each link as two nodes, such as 1&gt;2.</source>
   <translation>NODES: 各リンクは 1&gt;2 のように 2 つのノードで指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/call.py" />
   <source>{parameter}: there is no "{name}". {advice}</source>
   <translation>{parameter}: 「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../ui/processing/call.py" />
   <source>{parameter}: the shapefile's short field names are {names}.</source>
   <translation>{parameter}: シェープファイルの短縮フィールド名は {names} です。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/destinations.py" />
   <source>{first} and {second} would both be written to {path}. Give each a file.</source>
   <translation>{first} と {second} がどちらも {path} に書き込まれてしまいます。それぞれ別のファイルを指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/destinations.py" />
   <source>{parameter}: {path} is part of a folder of results. Choose another name.</source>
   <translation>{parameter}: {path} は結果フォルダの一部です。別の名前を選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Finds faults in a study's data and network: unreadable values, islands, gaps, dead-end and wrong-way ramps, doubtful units and trips with no route. The log lists them, and the layer shows where they are. A study with errors cannot run.</source>
   <translation>スタディのデータとネットワークの不備（読めない値、孤立部分、途切れ、行き止まりや逆向きのランプ、疑わしい単位、経路のないトリップ）を探します。ログに一覧を、レイヤにその場所を示します。エラーのあるスタディは計算できません。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Errors</source>
   <translation>エラー数</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Map a scenario</source>
   <translation>シナリオを地図にする</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Draws what one scenario tolls, by toll system, with its entries, exits and cordon crossings, and the roads that it adds, changes or closes.</source>
   <translation>1 つのシナリオで課金される道路を料金体系別に、入口、出口、コードン横断地点とともに描きます。新設、変更、閉鎖した道路も描きます。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Build ramp pairs</source>
   <translation>ランプペアを作成</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Draws a line from each entry of the expressway to each exit that it reaches, with the charged distance and one scenario's toll for each class and slot.</source>
   <translation>高速道路の各入口から到達できる各出口へ線を引き、課金距離と、1 つのシナリオの車種別・時間帯別の料金を付けます。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Number of ramp pairs</source>
   <translation>ランプペアの数</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Import OpenStreetMap</source>
   <translation>OpenStreetMap をインポート</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Makes a study with roads, banned turns, toll systems, zones and sketch trips. Give an extract, or else an extent to fetch from an Overpass server.</source>
   <translation>道路、右左折禁止、料金システム、ゾーン、概略トリップを備えたスタディを作成します。抽出データか、Overpass サーバーから取得する範囲を指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Or an extent to fetch</source>
   <translation>または取得する範囲</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Smallest class of road, such as tertiary or residential</source>
   <translation>最小の道路等級(tertiary や residential など)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Zones, in place of a grid</source>
   <translation>ゾーン(メッシュの代わり)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Size of the grid's squares (km)</source>
   <translation>メッシュの一辺(km)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Give either an extract or an extent.</source>
   <translation>抽出データか範囲のどちらか一方を指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Import TNTP or GMNS</source>
   <translation>TNTP または GMNS をインポート</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Makes a study from a TNTP _net file and those beside it, or from a GMNS folder.</source>
   <translation>TNTP の _net ファイルと同じ場所のファイル、または GMNS フォルダからスタディを作成します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>It writes the roads, zones and trips to the folder, with a study that reads them.</source>
   <translation>道路、ゾーン、トリップと、それらを読むスタディをフォルダに書き出します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>A TNTP _net file</source>
   <translation>TNTP の _net ファイル</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Or a GMNS folder</source>
   <translation>または GMNS フォルダ</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Length unit: km, m, mi or ft (blank: as the files say)</source>
   <translation>延長の単位: km、m、mi、ft(空欄: ファイルの記載どおり)</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Give either a TNTP file or a GMNS folder.</source>
   <translation>TNTP ファイルか GMNS フォルダのどちらか一方を指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Export to a folder</source>
   <translation>エクスポート先フォルダ</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Export as GMNS or TNTP</source>
   <translation>GMNS または TNTP でエクスポート</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Writes the network and the trips of a study's first scenario.</source>
   <translation>スタディの最初のシナリオのネットワークとトリップを書き出します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Skims</source>
   <translation>スキム</translation>
  </message>
  <message>
   <location filename="../../ui/processing/interchange.py" />
   <source>Solves a study, and writes the time, distance and toll between all zones for each scenario, class and slot.</source>
   <translation>スタディを計算し、シナリオ・車種・時間帯ごとに全ゾーン間の時間、距離、料金を書き出します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/overrides.py" />
   <source>DEMAND gives every class the same OD table, but the classes {classes} do not all read the same one. Leave DEMAND blank, and change the tables in the study.</source>
   <translation>DEMAND はすべての車種に同じ OD 表を与えますが、車種 {classes} が読む表は同じではありません。DEMAND を空欄にして、スタディ側で表を変更してください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Compare scenarios</source>
   <translation>シナリオを比較</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Maps the change in each link's flow from one scenario to another, in one slot. Red is more traffic, and blue less. The folder is one that Run study wrote.</source>
   <translation>1 つの時間帯について、シナリオ間のリンク交通量の変化を地図にします。赤は増加、青は減少です。「スタディを実行」が出力したフォルダを指定します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Scenario (blank: the last)</source>
   <translation>シナリオ（空欄: 最後のもの）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Minus (blank: the baseline)</source>
   <translation>比較対象（空欄: 基準ケース）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>"{name}" cannot be compared with itself. Choose two scenarios.</source>
   <translation>「{name}」をそれ自身とは比較できません。2 つのシナリオを選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Export results</source>
   <translation>結果をエクスポート</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Writes the results of a run as a GeoPackage or as shapefiles, both with their styles; as CSV tables; or as a report in HTML with its tables in xlsx.</source>
   <translation>計算結果を、スタイル付きの GeoPackage かシェープファイル、CSV の表、または HTML のレポートと xlsx の表として出力します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Shapefiles</source>
   <translation>シェープファイル</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Formats to write, out of csv,gpkg</source>
   <translation>書き出す形式（csv,gpkg から選択）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Revenue by toll system</source>
   <translation>料金体系別の収入</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Cash flow</source>
   <translation>キャッシュフロー</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Run study</source>
   <translation>スタディを実行</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Solves every scenario of a study, and writes all the results to a folder. The layers and numbers are those of one scenario and slot. Pass the folder on to Compare scenarios or Export results.</source>
   <translation>スタディのすべてのシナリオを計算し、すべての結果をフォルダに出力します。レイヤと数値は 1 つのシナリオと時間帯のものです。フォルダは「シナリオを比較」や「結果をエクスポート」に渡せます。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Optimise tolls</source>
   <translation>料金を最適化</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Searches for the best tariff, as the study's optimize part asks; the Optimise tab of the dock sets that up. It maps the best tariff found, or the closest if none meets the constraints. Run again into the same folder, a stopped search resumes.</source>
   <translation>スタディの optimize の指定に従って最良の料金を探索します。指定はパネルの「最適化」タブで行えます。見つかった最良の料金を、制約を満たすものがなければ最も近い料金を地図にします。中止した探索は、同じフォルダでもう一度実行すると再開します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/solving.py" />
   <source>Tariffs tried</source>
   <translation>試した料金</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>Makes an OD table from households and jobs, or from trip ends, by a gravity model; or grows the study's table to future totals. With no zone data it makes sketch trips, which show a method and not a forecast. It writes a new study.</source>
   <translation>世帯数と従業者数、または発生集中量から重力モデルでOD表を作成するか、スタディのOD表を将来値まで拡大します。ゾーンデータがなければ概略トリップを作ります。これは手法を示すもので、予測ではありません。新しいスタディを書き出します。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>Zone data, in place of the study's</source>
   <translation>ゾーンデータ（スタディのものの代わり）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>As in the study</source>
   <translation>スタディの設定どおり</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>Mean trip (min)</source>
   <translation>平均トリップ時間（分）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>Fit the OD table to counts</source>
   <translation>OD表を観測交通量で補正</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>Adjusts the OD table to the traffic counts, and writes a new study. Some count sites are held out: only they show whether the table got better.</source>
   <translation>OD表を観測交通量に合わせて補正し、新しいスタディを書き出します。一部の観測地点は検証用に残します。OD表が改善したかどうかは、それらの地点でのみ分かります。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>%RMSE at the fitted sites, before</source>
   <translation>推定用地点の %RMSE（補正前）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>%RMSE at the fitted sites, after</source>
   <translation>推定用地点の %RMSE（補正後）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>%RMSE at the held-out sites, before</source>
   <translation>検証用地点の %RMSE（補正前）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>%RMSE at the held-out sites, after</source>
   <translation>検証用地点の %RMSE（補正後）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/trips.py" />
   <source>Draws an OD table on the study's zones: a line for each pair of zones, and a point for the trips that start and end in each.</source>
   <translation>OD表をスタディのゾーン上に描きます。ゾーンペアごとの線と、各ゾーンの発生集中量を表す点です。</translation>
  </message>
  <message>
   <location filename="../../ui/shell/messages.py" />
   <source>Show all {}</source>
   <translation>{} 件すべて表示</translation>
  </message>
  <message>
   <location filename="../../ui/shell/overpass.py" />
   <source>"{address}" is not a web address. Give one such as {example}.</source>
   <translation>"{address}" はウェブのアドレスではありません。{example} のように指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/shell/overpass.py" />
   <source>The answer is over {most:,.0f} MB. Fetch a smaller area.</source>
   <translation>応答が {most:,.0f} MB を超えました。範囲を狭めてください。</translation>
  </message>
  <message>
   <location filename="../../ui/shell/overpass.py" />
   <source>Fetching the roads: {size:,.0f} MB</source>
   <translation>道路を取得しています: {size:,.0f} MB</translation>
  </message>
  <message>
   <location filename="../../ui/shell/overpass.py" />
   <source>{address} gave no whole answer ({reason}). Check the address, and the proxy in Settings &gt; Options &gt; Network.</source>
   <translation>{address} から完全な応答がありません({reason})。アドレスと、設定 &gt; オプション &gt; ネットワークのプロキシを確認してください。</translation>
  </message>
  <message>
   <location filename="../../ui/shell/task.py" />
   <source>Out of memory. Close other programs, or use fewer zones or slots.</source>
   <translation>メモリが足りません。ほかのプログラムを閉じるか、ゾーンや時間帯を減らしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/shell/task.py" />
   <source>Something unforeseen went wrong ({}). The Log Messages panel has the details.</source>
   <translation>予期しないエラーが起きました（{}）。詳細はログメッセージパネルにあります。</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/charts.py" />
   <source>Charged distance ({unit})</source>
   <translation>課金距離（{unit}）</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/charts.py" />
   <source>Toll ({})</source>
   <translation>料金（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/charts.py" />
   <source>The gap of each scenario will be drawn here.</source>
   <translation>各シナリオのギャップをここに表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/charts.py" />
   <source>target</source>
   <translation>目標</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/charts.py" />
   <source>Iteration</source>
   <translation>反復回数</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>Morning</source>
   <translation>朝の時間</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>Departures</source>
   <translation>出発時刻</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>One time, such as 09:00, or times and shares, such as 08:30 0.4; 09:00 0.6</source>
   <translation>09:00 のような 1 つの時刻、または 08:30 0.4; 09:00 0.6 のような時刻と構成比</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>hh:mm</source>
   <translation>hh:mm</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>× the toll</source>
   <translation>× 料金</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>Waiting-time toll</source>
   <translation>待ち時間比例課金</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>Lateness toll</source>
   <translation>遅刻確率比例課金</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>System-optimal toll</source>
   <translation>システム最適課金</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/commute_forms.py" />
   <source>Link ids, with commas between them.</source>
   <translation>リンク ID をカンマで区切ります。</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/dialogs.py" />
   <source>The study has changes that are not saved. Save them first?</source>
   <translation>スタディに保存されていない変更があります。先に保存しますか?</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/dialogs.py" />
   <source>The figures under Appraise &gt; Invest are not in the study until you press Appraise there. Save the study without them?</source>
   <translation>［評価］&gt;［投資評価］の数値は、そこで［評価］を押すまでスタディに入りません。これらを除いて保存しますか?</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/dialogs.py" />
   <source>Save the study</source>
   <translation>スタディを保存</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/dialogs.py" />
   <source>Studies (*.json)</source>
   <translation>スタディ (*.json)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/form.py" />
   <source>Tables (*.csv *.txt *.tsv *.dbf *.gpkg *.xlsx);;All files (*)</source>
   <translation>表 (*.csv *.txt *.tsv *.dbf *.gpkg *.xlsx);;すべてのファイル (*)</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/form.py" />
   <source>Connector</source>
   <translation>接続リンク</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/form.py" />
   <source>Expressway</source>
   <translation>高速道路</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/form.py" />
   <source>Leave out</source>
   <translation>除外</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/grid.py" />
   <source>Add</source>
   <translation>追加</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/key_rows.py" />
   <source>{label} ({unit})</source>
   <translation>{label}（{unit}）</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/key_rows.py" />
   <source>{label}
({unit})</source>
   <translation>{label}
（{unit}）</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/key_rows.py" />
   <source>such as {example}</source>
   <translation>例: {example}</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/key_rows.py" />
   <source>Limits: {limits}</source>
   <translation>範囲: {limits}</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/key_rows.py" />
   <source>Default: {default}</source>
   <translation>既定値: {default}</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/observed_picker.py" />
   <source>Blank fields are found by name.</source>
   <translation>空欄のフィールドは名前で探します。</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Open a file</source>
   <translation>ファイルを開く</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>How to read the file</source>
   <translation>ファイルの読み方</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>QGIS cannot open {}.</source>
   <translation>QGIS で {} を開けません。</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Bearing</source>
   <translation>方位</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Count</source>
   <translation>観測値</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Entry node</source>
   <translation>入口ノード</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Exit node</source>
   <translation>出口ノード</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>By expressway</source>
   <translation>高速道路利用</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>By surface roads</source>
   <translation>一般道路利用</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Households</source>
   <translation>世帯数</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Jobs</source>
   <translation>従業者数</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Origins</source>
   <translation>発生量</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Destinations</source>
   <translation>集中量</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Growth factor</source>
   <translation>伸び率</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>External zone</source>
   <translation>域外ゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/widgets/source_picker.py" />
   <source>Through share</source>
   <translation>通過交通の割合</translation>
  </message>
 </context>
</TS>
