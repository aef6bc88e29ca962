<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
 <context>
  <name>Tollscape</name>
  <message>
   <location filename="../../api.py" />
   <source>demand: there is no class "{name}". {advice}</source>
   <translation>demand: 車種「{name}」はありません。{advice}</translation>
  </message>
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
   <source>the study's JSON file</source>
   <translation>スタディの JSON ファイル</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>folder to write</source>
   <translation>出力先フォルダ</translation>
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
   <source>slots, diversion, route_theta or value_of_time; may be repeated. Without it, all that the observations allow</source>
   <translation>slots、diversion、route_theta、value_of_time のいずれか（複数指定可）。省略すると観測値から推定できるものすべて</translation>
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
   <source>Counts</source>
   <translation>観測交通量</translation>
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
   <source>Correlation</source>
   <translation>相関係数</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>RMSE</source>
   <translation>RMSE</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>%RMSE</source>
   <translation>%RMSE</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>GEH under 5</source>
   <translation>GEH 5 未満</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Mean km, survey</source>
   <translation>平均距離 km（調査）</translation>
  </message>
  <message>
   <location filename="../../commands/appraisal.py" />
   <source>Mean km, model</source>
   <translation>平均距離 km（推計）</translation>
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
   <source>Warning: {warning}</source>
   <translation>警告: {warning}</translation>
  </message>
  <message>
   <location filename="../../commands/console.py" />
   <source>gap {gap:.1e}</source>
   <translation>ギャップ {gap:.1e}</translation>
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
   <source>make a study of a TNTP or GMNS network</source>
   <translation>TNTP または GMNS のネットワークからスタディを作る</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>a TNTP _net file, or a GMNS folder</source>
   <translation>TNTP の _net ファイル、または GMNS のフォルダ</translation>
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
   <source>write a study's network and trips as GMNS</source>
   <translation>スタディのネットワークとトリップを GMNS で出力する</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>folder for the tables</source>
   <translation>表の出力先フォルダ</translation>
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
   <location filename="../../commands/interchange.py" />
   <source>Wrote the GMNS tables to {out}</source>
   <translation>GMNS の表を {out} に出力しました</translation>
  </message>
  <message>
   <location filename="../../commands/interchange.py" />
   <source>They leave out the {intrazonal:,.1f} intrazonal trips.</source>
   <translation>内々トリップ {intrazonal:,.1f} は含まれません。</translation>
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
   <source>folder for results</source>
   <translation>結果の出力先フォルダ</translation>
  </message>
  <message>
   <location filename="../../commands/optimize.py" />
   <source>solve on the Dask cluster there, such as tcp://host:8786</source>
   <translation>このアドレスの Dask クラスタで計算する（例: tcp://host:8786）</translation>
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
   <source>Time (veh min)</source>
   <translation>総走行時間（台・分）</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Delay (veh min)</source>
   <translation>遅れ（台・分）</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Disutility</source>
   <translation>不効用</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Late</source>
   <translation>遅刻</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Revenue</source>
   <translation>料金収入</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Entries</source>
   <translation>流入台数</translation>
  </message>
  <message>
   <location filename="../../commands/run.py" />
   <source>Surplus (min)</source>
   <translation>余剰（分）</translation>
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
   <source>Trips: {trips_assigned:,.0f} assigned, {trips_intrazonal:,.0f} intrazonal, {trips_unassigned:,.0f} unassigned.</source>
   <translation>トリップ: 配分 {trips_assigned:,.0f}、内々 {trips_intrazonal:,.0f}、未配分 {trips_unassigned:,.0f}。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/baseline.py" />
   <source>This needs a static model, and "{model}" is not one. Choose another.</source>
   <translation>これには静的モデルが必要ですが、「{model}」は静的モデルではありません。別のモデルを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/baseline.py" />
   <source>A report needs a static model, and "{model}" is not one. Use the tables and maps of its results instead: they export as CSV, a GeoPackage or shapefiles.</source>
   <translation>レポートには静的モデルが必要ですが、「{model}」は静的モデルではありません。代わりに結果の表と地図を使ってください。CSV、GeoPackage、シェープファイルにエクスポートできます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>Calibrating: equilibrium {count}</source>
   <translation>推定中: 均衡計算 {count} 回目</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>The calibration did not settle: the study holds the best values that were found. Ask for a smaller gap, fit fewer parameters, or check the observations.</source>
   <translation>推定が収束しませんでした。スタディには見つかった最良の値が入っています。ギャップを小さくする、推定するパラメータを減らす、または観測値を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>{count} of the {all} equilibria did not converge. Allow more iterations.</source>
   <translation>{all} 回の均衡計算のうち {count} 回が収束しませんでした。反復回数の上限を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>Give "counts" among the observations.</source>
   <translation>観測値に "counts" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>Trips choose no slot. Give two or more, and a slot_theta above 0.</source>
   <translation>時間帯選択がありません。時間帯を 2 つ以上にし、slot_theta を 0 より大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>Give "slot_trips" among the observations, or OD tables with a column for each slot.</source>
   <translation>観測値に "slot_trips" を指定するか、時間帯ごとの列がある OD 表を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>Only the diversion and incremental models have the curve.</source>
   <translation>転換率式があるのは diversion と incremental のモデルだけです。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>Give "diversion" among the observations.</source>
   <translation>観測値に "diversion" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>Only the logit model has it.</source>
   <translation>これがあるのはロジットモデルだけです。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>The system optimum ignores tolls.</source>
   <translation>システム最適は料金を考慮しません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>"{name}" cannot be fitted. {suggestion}</source>
   <translation>「{name}」は推定できません。{suggestion}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>"{name}" cannot be fitted. {reason}</source>
   <translation>「{name}」は推定できません。{reason}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>The observations say little or nothing of {parameters}: see the standard errors. Add some from where routes compete, or keep the earlier values.</source>
   <translation>観測値からは {parameters} がほとんど決まりません。標準誤差を見てください。経路が競合する場所の観測値を加えるか、元の値を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>The table of slot constants of class "{name}" is replaced as a whole.</source>
   <translation>車種「{name}」の時間帯定数の表は全体が置き換わります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>{pairs:,} OD pairs, with {share:.1%} of the trips, have constants of their own. No slot's share differs from the observed one by more than {error:.1e}. Other pairs take their class's constants.</source>
   <translation>{pairs:,} の OD ペア（トリップの {share:.1%}）が固有の定数を持ちます。時間帯の分担率と観測値の差は最大 {error:.1e} です。ほかのペアは車種の定数を使います。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/calibration.py" />
   <source>In {count:,} cases a pair had no trips in a slot, and no toll will move any there. If the table is from a sample, set smoothing_trips.</source>
   <translation>ある時間帯のトリップが 0 のペアが {count:,} 件あり、料金を変えてもそこへは移りません。標本調査の表であれば smoothing_trips を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/counts.py" />
   <source>table of counts</source>
   <translation>観測交通量の表</translation>
  </message>
  <message>
   <location filename="../../core/analysis/counts.py" />
   <source>an earlier row counts the same road, and each is compared with the road's whole flow. If they are its two directions, give their bearing, or from_node and to_node.</source>
   <translation>前の行と同じ道路の観測値で、どちらもその道路の全交通量と比較されます。上り・下りの別であれば、方位か from_node と to_node を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/counts.py" />
   <source>no road of the network, in the direction counted, lies within {metres:g} m. Check the position and the CRS, or raise snap_m.</source>
   <translation>観測方向の道路が {metres:g} m 以内にありません。位置と CRS を確認するか、snap_m を大きくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/counts.py" />
   <source>several roads have this link id. Add from_node and to_node to say which is meant.</source>
   <translation>このリンク ID の道路が複数あります。from_node と to_node を加えて特定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/counts.py" />
   <source>the network has no such link in that direction. Check the ids.</source>
   <translation>その方向のリンクはネットワークにありません。ID を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/counts.py" />
   <source>the bearing is not known. Give degrees from north, or a point such as N or SW.</source>
   <translation>方位を読み取れません。北からの角度か、N や SW などの方位を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/files.py" />
   <source>These results hold no indicators. Run the study again.</source>
   <translation>この結果には指標がありません。スタディをもう一度計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/files.py" />
   <source>Drawing the report</source>
   <translation>レポートを作成中</translation>
  </message>
  <message>
   <location filename="../../core/analysis/files.py" />
   <source>Writing the tables</source>
   <translation>表を出力中</translation>
  </message>
  <message>
   <location filename="../../core/analysis/files.py" />
   <source>This table has {rows:,} rows, and is in {file}.</source>
   <translation>この表は {rows:,} 行あり、{file} に入っています。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/files.py" />
   <source>Writing the fitted study</source>
   <translation>推定後のスタディを出力中</translation>
  </message>
  <message>
   <location filename="../../core/analysis/files.py" />
   <source>{path} is not from an earlier calibration, and would be replaced. Choose another folder, or move the file.</source>
   <translation>{path} は以前の推定の出力ではなく、上書きされてしまいます。別のフォルダを選ぶか、ファイルを移動してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/link_match.py" />
   <source>to find the road of each count</source>
   <translation>観測地点の道路を探すために</translation>
  </message>
  <message>
   <location filename="../../core/analysis/link_match.py" />
   <source>{table} does not say where its counts are. Give it a link_id column, or from_node and to_node; or give both it and the roads a geometry.</source>
   <translation>{table} には観測地点の情報がありません。link_id 列か from_node と to_node を加えるか、この表と道路の両方にジオメトリを持たせてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/link_match.py" />
   <source>to read the counts' bearings</source>
   <translation>観測の方位を読むために</translation>
  </message>
  <message>
   <location filename="../../core/analysis/map_steps.py" />
   <source>{low} to {high}</source>
   <translation>{low}～{high}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/map_steps.py" />
   <source>Under {limit}</source>
   <translation>{limit} 未満</translation>
  </message>
  <message>
   <location filename="../../core/analysis/map_steps.py" />
   <source>{limit} or more</source>
   <translation>{limit} 以上</translation>
  </message>
  <message>
   <location filename="../../core/analysis/map_steps.py" />
   <source>Good: GEH under {limit}</source>
   <translation>良: GEH {limit} 未満</translation>
  </message>
  <message>
   <location filename="../../core/analysis/map_steps.py" />
   <source>Fair: {low} to {high}</source>
   <translation>可: {low}～{high}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/map_steps.py" />
   <source>Poor, model too low</source>
   <translation>不良（過小推計）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/map_steps.py" />
   <source>Poor, model too high</source>
   <translation>不良（過大推計）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/parameters.py" />
   <source>diversion survey</source>
   <translation>転換率調査</translation>
  </message>
  <message>
   <location filename="../../core/analysis/parameters.py" />
   <source>the study has no trips between these zones, or they have no choice between a toll-free route and an expressway.</source>
   <translation>このゾーン間のトリップがスタディにないか、無料の経路と高速道路の選択の余地がありません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/parameters.py" />
   <source>{table} has {count} observations that can be used, too few to fit {parameters} parameters. Add more.</source>
   <translation>{table} の使える観測値は {count} 件で、{parameters} 個のパラメータの推定には足りません。追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>The {model} model gives {modelled} expressway entries, where the ramp survey has {observed}.</source>
   <translation>高速道路の流入台数は、ランプ間調査の {observed} に対し、{model} モデルでは {modelled} です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>The {model} model comes close to {share} of the {count:,} traffic counts (GEH under {limit}); {usual}% is a usual target.</source>
   <translation>{model} モデルは、{count:,} 件の観測交通量のうち {share} をよく再現しています（GEH {limit} 未満）。一般的な目標は {usual}% です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Difference from counted</source>
   <translation>観測値との差</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>GEH under {limit}</source>
   <translation>GEH {limit} 未満</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>All counts</source>
   <translation>すべての観測値</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Slot: {name}</source>
   <translation>時間帯: {name}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Class: {name}</source>
   <translation>車種: {name}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>On the line, the model matches the count.</source>
   <translation>線上では推計値と観測値が一致します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>{model}: modelled against counted</source>
   <translation>{model}: 推計値と観測値</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>{model}: where it fits</source>
   <translation>{model}: 地点別の再現性</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Each site shows its worst count.</source>
   <translation>各地点で最も合わない観測値を示します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>All</source>
   <translation>すべて</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Link</source>
   <translation>リンク</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Road</source>
   <translation>道路</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Class and slot</source>
   <translation>車種と時間帯</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>GEH</source>
   <translation>GEH</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Traffic counts</source>
   <translation>交通量の観測値</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>RMSE is the typical error in vehicles, and %RMSE the same as a share of the mean count. GEH weighs an error in an hourly flow against the size of the flow.</source>
   <translation>RMSE は誤差の代表的な大きさ（台）、%RMSE はその平均観測値に対する割合です。GEH は時間交通量の誤差を交通量の大きさに応じて評価します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>The counts that fit worst</source>
   <translation>再現性の低い観測地点</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Expressway entries</source>
   <translation>高速道路の流入台数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Mean distance on the expressway (km)</source>
   <translation>高速道路の平均利用距離（km）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Overlap of the distance distributions</source>
   <translation>利用距離分布の重なり</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Correlation over ramp pairs</source>
   <translation>ランプペア別の相関係数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>%RMSE over ramp pairs</source>
   <translation>ランプペア別の %RMSE</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Survey</source>
   <translation>調査</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>Ramp survey</source>
   <translation>ランプ間調査</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/agreement.py" />
   <source>How far people go on the expressway</source>
   <translation>高速道路の利用距離</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/charts.py" />
   <source>Counted vehicles</source>
   <translation>観測交通量（台）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/charts.py" />
   <source>Modelled vehicles</source>
   <translation>推計交通量（台）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/charts.py" />
   <source>Distance on the expressway (km)</source>
   <translation>高速道路の利用距離（km）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/charts.py" />
   <source>Share of entries (%)</source>
   <translation>流入台数の構成比（%）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>money</source>
   <translation>金額</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>vehicles</source>
   <translation>台</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>vehicle hours</source>
   <translation>台・時</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Trips</source>
   <translation>トリップ数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Expressway users</source>
   <translation>高速道路の利用台数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Mean distance on the expressway</source>
   <translation>高速道路の平均利用距離</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>km</source>
   <translation>km</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Travel time</source>
   <translation>総走行時間</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Distance driven</source>
   <translation>総走行距離</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>vehicle km</source>
   <translation>台キロ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Toll revenue</source>
   <translation>料金収入</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Time benefit</source>
   <translation>時間短縮便益</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Travellers' net gain</source>
   <translation>利用者の純便益</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Net gain plus added revenue</source>
   <translation>純便益と増収の合計</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>CO₂</source>
   <translation>CO₂</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>tonnes</source>
   <translation>トン</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>NOx</source>
   <translation>NOx</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>kg</source>
   <translation>kg</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Expressways</source>
   <translation>高速道路</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Ramps</source>
   <translation>ランプ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Surface roads</source>
   <translation>一般道路</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Zone connectors</source>
   <translation>ゾーン接続リンク</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Indicator</source>
   <translation>指標</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Unit</source>
   <translation>単位</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>In the baseline, "{name}", {trips} trips take {hours} vehicle hours and pay {revenue} {currency} in tolls. All figures are for the {period:g}-hour period that the study covers.</source>
   <translation>基準ケース「{name}」では、{trips} トリップの総走行時間は {hours} 台・時、支払う料金は {revenue} {currency} です。数値はすべて、スタディが対象とする {period:g} 時間のものです。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Counting tolls and time, travellers gain {amount} {currency} a trip on average.</source>
   <translation>料金と時間を合わせると、利用者は 1 トリップあたり平均 {amount} {currency} の得になります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Counting tolls and time, travellers lose {amount} {currency} a trip on average.</source>
   <translation>料金と時間を合わせると、利用者は 1 トリップあたり平均 {amount} {currency} の損になります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>The comparison below has all {count} scenarios.</source>
   <translation>下の比較表に {count} のシナリオすべてを示します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Revenue rises by {by}.</source>
   <translation>料金収入は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Revenue falls by {by}.</source>
   <translation>料金収入は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Revenue barely changes.</source>
   <translation>料金収入はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Expressway use rises by {by}.</source>
   <translation>高速道路の利用は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Expressway use falls by {by}.</source>
   <translation>高速道路の利用は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Expressway use barely changes.</source>
   <translation>高速道路の利用はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Travel time rises by {by}.</source>
   <translation>総走行時間は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Travel time falls by {by}.</source>
   <translation>総走行時間は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Travel time barely changes.</source>
   <translation>総走行時間はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>CO₂ rises by {by}.</source>
   <translation>CO₂ は {by} 増えます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>CO₂ falls by {by}.</source>
   <translation>CO₂ は {by} 減ります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>CO₂ barely changes.</source>
   <translation>CO₂ はほとんど変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Percentages, benefits and gains are against the baseline, which comes first.</source>
   <translation>変化率と便益は、最初に示す基準ケースとの比較です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Their effects</source>
   <translation>シナリオの効果</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Change (%)</source>
   <translation>変化率（%）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Change from the baseline</source>
   <translation>基準ケースからの変化</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>When people travel</source>
   <translation>時間帯別のトリップ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Toll ({currency})</source>
   <translation>料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>The toll by distance ({vehicle_class}, {slot})</source>
   <translation>距離別の料金（{vehicle_class}、{slot}）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Entries in each {km:g} km band</source>
   <translation>{km:g} km ごとの流入台数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>By vehicle class</source>
   <translation>車種別</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>By time slot</source>
   <translation>時間帯別</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>By road type</source>
   <translation>道路種別</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>Trips by the number of times that they enter the expressway</source>
   <translation>高速道路への流入回数別のトリップ数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>{name}: {share} of all trips change slot</source>
   <translation>{name}: 全トリップの {share} が時間帯を変えます</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>From zone</source>
   <translation>発ゾーン</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>To zone</source>
   <translation>着ゾーン</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/comparison.py" />
   <source>The journeys on which most trips change slot, and the change in each slot</source>
   <translation>時間帯を変えるトリップが多い OD ペアと、時間帯ごとの変化</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>The baseline has not been checked against traffic counts in this report.</source>
   <translation>このレポートでは、基準ケースを観測交通量と照合していません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>In brief</source>
   <translation>概要</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Warnings</source>
   <translation>警告</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>The scenarios</source>
   <translation>シナリオ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Traffic and emissions</source>
   <translation>交通量と排出量</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Who gains and who pays</source>
   <translation>便益と負担の分布</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>In detail</source>
   <translation>詳細</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Agreement with today's traffic</source>
   <translation>現況再現性</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Inputs</source>
   <translation>入力条件</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Convergence</source>
   <translation>収束状況</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Terms</source>
   <translation>用語</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Toll appraisal, made with Tollscape {version} on {date}</source>
   <translation>料金施策の評価（Tollscape {version}、{date} 作成）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Toll study</source>
   <translation>料金スタディ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>The models</source>
   <translation>モデル</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Validation of the baseline, made with Tollscape {version} on {date}</source>
   <translation>基準ケースの現況再現性（Tollscape {version}、{date} 作成）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>Not every calculation converged. Do not rely on these figures: see the warnings.</source>
   <translation>収束していない計算があります。これらの数値は信頼できません。警告を見てください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/document.py" />
   <source>There were none.</source>
   <translation>ありません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>No ramp tolls.</source>
   <translation>ランプ間の料金はありません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The tolls, in {currency}</source>
   <translation>料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The tolls</source>
   <translation>料金</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>{amount} an entry.</source>
   <translation>1 回あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>{amount} a km.</source>
   <translation>1 km あたり {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>{amount} up to {km:g} km</source>
   <translation>{km:g} km まで {amount}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>{amount} beyond</source>
   <translation>それ以上は {amount}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>By distance: {bands}.</source>
   <translation>距離帯別: {bands}。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Tax of {amount}% is added.</source>
   <translation>{amount}% の税を加えます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Rounded to {amount}.</source>
   <translation>{amount} 単位で丸めます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>At least {amount}.</source>
   <translation>下限は {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>At most {amount}.</source>
   <translation>上限は {amount}。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Multiplied by {amount}.</source>
   <translation>{amount} 倍します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Class "{name}" pays {amount} times that.</source>
   <translation>車種「{name}」はその {amount} 倍です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Link tolls are multiplied by {amount}.</source>
   <translation>リンク料金は {amount} 倍します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The ramp pairs listed in {file} have tolls of their own.</source>
   <translation>{file} に記載のランプペアには個別の料金があります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>For class "{name}": {rules}</source>
   <translation>車種「{name}」: {rules}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The diversion curve has a = {a:.4g}, b = {b:.4g}, c = {c:.4g} and d = {d:.4g}.</source>
   <translation>転換率式のパラメータは a = {a:.4g}、b = {b:.4g}、c = {c:.4g}、d = {d:.4g} です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Logit model: drivers weigh time against tolls and favour the cheaper routes, and their choices and the congestion are in balance. Route sensitivity is {theta:.4g} a minute.</source>
   <translation>ロジットモデル: 運転者は時間と料金を比べて費用の小さい経路を選びやすく、その選択と混雑が均衡します。経路選択の感度は 1 分あたり {theta:.4g} です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>User equilibrium: no driver can do better, in time and tolls, on another route.</source>
   <translation>利用者均衡: どの運転者も、経路を変えて時間と料金の合計を小さくすることはできません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Diversion model: a curve splits trips between expressway and surface, in balance with the congestion.</source>
   <translation>転換率内生化モデル: 転換率式がトリップを高速道路と一般道路に分け、混雑と均衡します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Incremental model: trips are loaded in parts and never moved again. It is not an equilibrium.</source>
   <translation>分割配分: トリップを何回かに分けて配分し、後から動かしません。均衡ではありません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>System optimum: the routes that give the least total time. Tolls change nobody's route, and no gain is measured.</source>
   <translation>システム最適: 総走行時間が最小になる経路です。料金は経路に影響せず、便益は計測しません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The model is {name}.</source>
   <translation>モデルは {name} です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Trips also choose their time slot, with a sensitivity of {theta:.4g} a minute.</source>
   <translation>トリップは時間帯も選択し、その感度は 1 分あたり {theta:.4g} です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Trips keep their time slots.</source>
   <translation>トリップの時間帯は固定です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Each km costs {cost:g} minutes more.</source>
   <translation>1 km につき {cost:g} 分の費用を加えます。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The number of trips between two zones is fixed.</source>
   <translation>ゾーン間のトリップ数は一定です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>{trips_assigned:,.0f} trips are on the roads. {trips_intrazonal:,.0f} more stay within their zone and {trips_unassigned:,.0f} have no route; those are in no figure here.</source>
   <translation>道路に配分したのは {trips_assigned:,.0f} トリップです。このほかの内々 {trips_intrazonal:,.0f} トリップと、経路のない {trips_unassigned:,.0f} トリップは、どの数値にも含まれません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Value of time ({currency} a minute)</source>
   <translation>時間価値（{currency}／分）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Emission curves</source>
   <translation>排出係数式</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Car units a vehicle</source>
   <translation>乗用車換算係数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Trip table multiplied by</source>
   <translation>OD 表の倍率</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Dislike of each slot (minutes)</source>
   <translation>時間帯の不効用（分）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>{name} ({hours:g} h)</source>
   <translation>{name}（{hours:g} 時間）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The time slots are {slots}.</source>
   <translation>時間帯は {slots} です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Vehicle classes</source>
   <translation>車種区分</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The network, with each direction counted</source>
   <translation>ネットワーク（方向別に計上）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Links</source>
   <translation>リンク数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>By OD pair</source>
   <translation>OD ペア別</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The study's own</source>
   <translation>スタディ独自</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Input files</source>
   <translation>入力ファイル</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>File</source>
   <translation>ファイル</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Start of its SHA-256 checksum</source>
   <translation>SHA-256 チェックサムの先頭</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Converged</source>
   <translation>収束</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Iterations</source>
   <translation>反復回数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Route-set gap</source>
   <translation>経路集合ギャップ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Not an equilibrium</source>
   <translation>均衡ではない</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Yes</source>
   <translation>はい</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>No</source>
   <translation>いいえ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The gap says how far traffic is from a balance between choices and congestion.</source>
   <translation>ギャップは、選択と混雑の均衡からどれだけ離れているかを表します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The study asks for {gap:.0e} or less.</source>
   <translation>このスタディの目標は {gap:.0e} 以下です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The route-set gap says how much dearer the routes on offer are than the best in the network.</source>
   <translation>経路集合ギャップは、選択肢の経路がネットワーク上の最良の経路よりどれだけ高費用かを表します。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Expressway users and entries</source>
   <translation>高速道路の利用台数と流入台数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>A user is a trip that enters the expressway at least once. Each time is an entry, and mean distance is the charged distance of an entry.</source>
   <translation>利用台数は、高速道路に 1 回以上入るトリップの数です。入るたびに流入 1 台と数え、平均利用距離は流入 1 回あたりの課金距離です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The travel time saved, at each class's value of time. It ignores tolls.</source>
   <translation>短縮された走行時間を車種別の時間価値で評価したものです。料金は含みません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The change in consumer surplus: what travellers gain or lose in time, tolls and choice of route and slot, as money. It includes the time benefit, so do not add them.</source>
   <translation>消費者余剰の変化です。時間、料金、経路と時間帯の選択による利用者の損得を金額で表します。時間短縮便益を含むため、両者を足してはいけません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>The gain to travellers and operator together, before any costs of collection or pollution.</source>
   <translation>利用者と事業者を合わせた便益です。徴収費用や環境の費用は引いていません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Car units</source>
   <translation>乗用車換算台数</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Passenger car units (PCU): vehicles weighted by the road space that they take.</source>
   <translation>乗用車換算台数（PCU）は、車両を道路の占有度で重み付けした台数です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>CO₂ and NOx</source>
   <translation>CO₂ と NOx</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/inputs.py" />
   <source>Exhaust of warm engines at each road's mean speed. The preset curves are from the EMEP/EEA guidebook. Another choice of curve can reverse the sign of a change in NOx.</source>
   <translation>各道路の平均速度における暖機後の排出量です。既定の式は EMEP/EEA ガイドブックによります。式の選び方によっては NOx の増減が逆になることがあります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Traffic over capacity: above 1, a road is overloaded. Wider lines carry more.</source>
   <translation>混雑度（交通量／容量）。1 を超えると容量超過です。線が太いほど交通量が多くなります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>{name}: congestion</source>
   <translation>{name}: 混雑度</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>The widest line is a change of {most} car units; under {least:g} is not drawn.</source>
   <translation>最も太い線は {most} PCU の変化です。{least:g} 未満は描いていません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>{name}: change in traffic</source>
   <translation>{name}: 交通量の変化</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Less traffic</source>
   <translation>交通量の減少</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>More traffic</source>
   <translation>交通量の増加</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>These maps are of the busiest slot, "{slot}".</source>
   <translation>地図は最も混雑する時間帯「{slot}」のものです。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Outlying roads are beyond their edges.</source>
   <translation>周辺部の道路は地図の範囲外です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>{name}: CO₂, in kg for each km of road</source>
   <translation>{name}: CO₂（道路 1 km あたり kg）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>{name}: NOx, in kg for each km of road</source>
   <translation>{name}: NOx（道路 1 km あたり kg）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>{name}: net gain a trip ({currency})</source>
   <translation>{name}: 1 トリップあたりの純便益（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>{name}: toll paid a trip ({currency})</source>
   <translation>{name}: 1 トリップあたりの支払料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Trips from zones that gain</source>
   <translation>得をするゾーン発のトリップ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Trips from zones that lose</source>
   <translation>損をするゾーン発のトリップ</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Best-off zone</source>
   <translation>便益が最大のゾーン</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Worst-off zone</source>
   <translation>便益が最小のゾーン</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Net gain a trip, in {currency}</source>
   <translation>1 トリップあたりの純便益（{currency}）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>Each trip belongs to the zone where it starts, and means are over all trips, whether or not they pay. A net gain counts tolls and time together; below 0 it is a loss.</source>
   <translation>トリップは発ゾーンで集計し、平均は料金を払うかどうかによらず全トリップについて求めます。純便益は料金と時間を合わせたもので、負の値は損失です。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/report/maps.py" />
   <source>{amount} (zone {zone})</source>
   <translation>{amount}（ゾーン {zone}）</translation>
  </message>
  <message>
   <location filename="../../core/analysis/rival_models.py" />
   <source>There is nothing to validate against. Give "counts" or "ramp_survey" in "observed".</source>
   <translation>照合する観測値がありません。"observed" に "counts" か "ramp_survey" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/rival_models.py" />
   <source>Solving {name}</source>
   <translation>{name} を計算中</translation>
  </message>
  <message>
   <location filename="../../core/analysis/rival_models.py" />
   <source>"{name}" did not converge: its gap is {gap:.1e}. Allow more iterations.</source>
   <translation>「{name}」は収束しませんでした（ギャップ {gap:.1e}）。反復回数の上限を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/rival_models.py" />
   <source>"{name}" is neither a model nor a study file. {suggestion}</source>
   <translation>「{name}」はモデルでもスタディファイルでもありません。{suggestion}</translation>
  </message>
  <message>
   <location filename="../../core/analysis/selection.py" />
   <source>Making the tables</source>
   <translation>表を作成中</translation>
  </message>
  <message>
   <location filename="../../core/analysis/selection.py" />
   <source>In this model, OD pairs can trade routes of equal cost, so this is one of several answers with the same link flows. Under logit there is only one.</source>
   <translation>このモデルでは OD ペアどうしが等費用の経路を交換できるため、これは同じリンク交通量を与える複数の解の一つです。ロジットモデルでは一意に決まります。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/selection.py" />
   <source>Scenario "{name}" did not converge. Do not rely on its figures.</source>
   <translation>シナリオ「{name}」は収束しませんでした。その数値は信頼できません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/selection.py" />
   <source>No link is selected. Give its id, or its two nodes.</source>
   <translation>リンクが選択されていません。ID か両端のノードを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/selection.py" />
   <source>{network} has several roads with {name}. Give the link's two nodes.</source>
   <translation>{network} には {name} の道路が複数あります。リンクの両端のノードを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/selection.py" />
   <source>{network} has no link with {name}. Use the ids that the results show.</source>
   <translation>{network} に {name} のリンクはありません。結果に表示される ID を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/slot_constants.py" />
   <source>table of trips by slot</source>
   <translation>時間帯別トリップの表</translation>
  </message>
  <message>
   <location filename="../../core/analysis/slot_constants.py" />
   <source>{table} gives no trips for the slot {slots}. Give it a slot column, or a column named after each slot.</source>
   <translation>{table} には時間帯 {slots} のトリップがありません。slot 列か、時間帯ごとの列を加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/slot_constants.py" />
   <source>the slot is blank. Fill it in.</source>
   <translation>時間帯が空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/slot_constants.py" />
   <source>the trips are intrazonal, or the study has none between these zones.</source>
   <translation>内々トリップであるか、このゾーン間のトリップがスタディにありません。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/slot_constants.py" />
   <source>No OD pair that has a route was observed by slot. Check the zones.</source>
   <translation>経路のある OD ペアに時間帯別の観測値がありません。ゾーンを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/tasks.py" />
   <source>A shift needs two slots and two scenarios. Add them, and run again.</source>
   <translation>時間帯の転換には、時間帯とシナリオがそれぞれ 2 つ必要です。追加してもう一度計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/validation.py" />
   <source>{table} adds up to {observed:,.0f} vehicles, and "{model}" gives {modelled:,.0f}. Check its period, directions and scale: a row with no slot is of all the slots.</source>
   <translation>{table} の合計は {observed:,.0f} 台ですが、「{model}」では {modelled:,.0f} 台です。対象時間、方向、倍率を確認してください。時間帯のない行は全時間帯の合計として扱います。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/validation.py" />
   <source>ramp survey</source>
   <translation>ランプ間調査</translation>
  </message>
  <message>
   <location filename="../../core/analysis/validation.py" />
   <source>the entry and exit are not a ramp pair of the network. Use the node ids that the ramp-pair results show.</source>
   <translation>この入口と出口はネットワークのランプペアではありません。ランプペアの結果に表示されるノード ID を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/validation.py" />
   <source>other rows name a class or slot that is blank here. Fill it in, or remove the row.</source>
   <translation>ほかの行には車種か時間帯がありますが、この行は空欄です。入力するか、行を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/validation.py" />
   <source>{table} has no rows for {count} of the network's entries, so the model's trips from those are left out of the comparison. Add a row of 0 trips to include an entry.</source>
   <translation>{table} にはネットワークの入口のうち {count} か所の行がないため、そこからの推計トリップは比較から除きます。含めるにはトリップ数 0 の行を加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/analysis/zones.py" />
   <source>zone table</source>
   <translation>ゾーン表</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/charges.py" />
   <source>Scenario "{name}": {layer} has no open link with the id {ids}. Name the bottlenecks by the link_id that the results show.</source>
   <translation>シナリオ「{name}」: {layer} に ID {ids} の通行可能なリンクはありません。ボトルネックは結果に表示される link_id で指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/charges.py" />
   <source>Scenario "{name}": {layer} has no tolled links for the scheme to charge on. List the ids of some links as its "bottlenecks".</source>
   <translation>シナリオ「{name}」: {layer} には課金できる有料リンクがありません。"bottlenecks" にリンクの ID を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/commuters.py" />
   <source>This study</source>
   <translation>このスタディ</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/loading.py" />
   <source>{layer}, {row}: trips that use this link would take over {hours} hours. Check its capacity (PCU an hour) and its time, their units, and the OD table.</source>
   <translation>{layer}、{row}: このリンクを通るトリップは {hours} 時間を超えます。容量（PCU／時）と所要時間、その単位、OD 表を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>Finding the routes</source>
   <translation>経路を探索中</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>Scenario "{name}" did not converge: its gap is {gap:.1e} after {count} iterations, not {target:g}. Do not rely on its figures. Allow more iterations, raise time_cv, or spread the trips over several work starts.</source>
   <translation>シナリオ「{name}」は収束しませんでした。{count} 回の反復後のギャップは {gap:.1e} で、目標は {target:g} です。その数値は信頼できません。反復回数の上限を増やす、time_cv を大きくする、または始業時刻を複数に分けてください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>In scenario "{name}" no toll was found that holds the bottlenecks to capacity. If they cannot carry their trips within the period, start it earlier.</source>
   <translation>シナリオ「{name}」では、ボトルネックを容量以下に保つ料金が見つかりませんでした。対象時間内にトリップをさばけない場合は、開始時刻を早めてください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>In scenario "{name}", {share:.0%} of the trips leave only when work has begun, because lateness costs the same however great it is. If that is not plausible, make gamma more negative, end the period sooner, or give several work starts.</source>
   <translation>シナリオ「{name}」では、トリップの {share:.0%} が始業後に出発します。遅刻の不効用が遅れの大きさによらないためです。不自然であれば、gamma をより負にする、終了時刻を早める、または始業時刻を複数にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>In scenario "{name}", {share:.0%} of the trips leave at {start}, the earliest that they may. Start the period earlier.</source>
   <translation>シナリオ「{name}」では、トリップの {share:.0%} が最も早い {start} に出発します。開始時刻を早めてください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>In scenario "{name}" the routes on offer take {gap:.0%} longer than the fastest in the network (the route-set gap), so queues may be overstated. Raise max_routes.</source>
   <translation>シナリオ「{name}」では、選択肢の経路がネットワーク上の最短経路より {gap:.0%} 長くかかるため（経路集合ギャップ）、待ち行列が過大かもしれません。max_routes を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>The commute model is not validated against the study's observations.</source>
   <translation>通勤モデルはスタディの観測値と照合しません。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>In the commute model, slots only say when their tolls apply: {starts}. Change their hours to move them, or keep one slot and give the tariff a window.</source>
   <translation>通勤モデルでは、時間帯は料金の適用時刻だけを表します: {starts}。ずらすには時間帯の長さを変えるか、時間帯を 1 つにして料金に課金時間帯を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>{slot} from {time}</source>
   <translation>{slot} は {time} から</translation>
  </message>
  <message>
   <location filename="../../core/assignment/commute/run.py" />
   <source>In scenario "{name}", {share:.0%} of the trips leave as late as they may, because the period ends at {end}, before work starts. End the period later.</source>
   <translation>シナリオ「{name}」では、対象時間が始業前の {end} に終わるため、トリップの {share:.0%} が可能な最も遅い時刻に出発します。終了時刻を遅らせてください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/engine.py" />
   <source>{variable} is "{wanted}". Set it to numpy or numba, or unset it.</source>
   <translation>{variable} が「{wanted}」になっています。numpy か numba にするか、設定を外してください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/engine.py" />
   <source>{variable} asks for numba, which fails to load: {error}</source>
   <translation>{variable} は numba を指定していますが、読み込めません: {error}</translation>
  </message>
  <message>
   <location filename="../../core/assignment/logit/model.py" />
   <source>Rebuilding the routes from congested times</source>
   <translation>混雑時の所要時間で経路を作り直し中</translation>
  </message>
  <message>
   <location filename="../../core/assignment/problem.py" />
   <source>{name} has no ramp pairs and no link tolls, so tariffs have no effect. Check that the road types name the expressways and ramps.</source>
   <translation>{name} にはランプペアもリンク料金もないため、料金は効果を持ちません。道路種別で高速道路とランプを指定しているか確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/slot_choice.py" />
   <source>slot_theta is 0 and the slots have no shares, so trips are split equally between them. Give each slot its share.</source>
   <translation>slot_theta が 0 で時間帯の構成比もないため、トリップを均等に分けます。各時間帯に構成比を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/slot_choice.py" />
   <source>The OD table gives trips by slot, but they were added up and choose their slot anew. Set slot_theta to 0 to keep them in their slots.</source>
   <translation>OD 表は時間帯別ですが、合計したうえで時間帯を選び直しています。元の時間帯に固定するには slot_theta を 0 にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/assignment/tolls.py" />
   <source>Scenario "{name}": the ramp pair from {entry_id} to {exit_id} is {distance_km:.1f} km, beyond the last band. Add a last band with no limit.</source>
   <translation>シナリオ「{name}」: {entry_id} から {exit_id} へのランプペアは {distance_km:.1f} km で、最後の距離帯を超えます。上限のない距離帯を最後に加えてください。</translation>
  </message>
  <message>
   <location filename="../../core/check.py" />
   <source>Reading the data</source>
   <translation>データを読み込み中</translation>
  </message>
  <message>
   <location filename="../../core/check.py" />
   <source>Checking the network</source>
   <translation>ネットワークを点検中</translation>
  </message>
  <message>
   <location filename="../../core/check.py" />
   <source>Zone {zone}: {trips:,.1f} trips ({pairs}) have no route. Look for gaps, one-way and closed links near it.</source>
   <translation>ゾーン {zone}: {trips:,.1f} トリップ（{pairs}）に経路がありません。付近の途切れ、一方通行、通行止めを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/check.py" />
   <source>Zone {zone}: {trips:,.1f} trips ({pairs}) have no toll-free route. They pay whatever the toll: add a surface road if there is one.</source>
   <translation>ゾーン {zone}: {trips:,.1f} トリップ（{pairs}）に無料の経路がありません。料金がいくらでも支払うことになります。一般道路があれば追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/check.py" />
   <source>{}: the ramp pair from node {} to node {} uses no expressway, yet it is charged. Make its links arterial, unless they are a toll road.</source>
   <translation>{}: ノード {} からノード {} へのランプペアは高速道路を通らないのに課金されます。有料道路でなければ、リンクを一般道路にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>{shown} and {value:,} more</source>
   <translation>{shown} ほか {value:,} 件</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>{origin} to {destination}</source>
   <translation>{origin}→{destination}</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>line {label}</source>
   <translation>{label} 行目</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>lines {label}</source>
   <translation>{label} 行目</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>row {label}</source>
   <translation>行 {label}</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>rows {label}</source>
   <translation>行 {label}</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>cell {label}</source>
   <translation>セル {label}</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>cells {label}</source>
   <translation>セル {label}</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>feature {label}</source>
   <translation>地物 {label}</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>features {label}</source>
   <translation>地物 {label}</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>Did you mean "{names}"?</source>
   <translation>「{names}」のことですか？</translation>
  </message>
  <message>
   <location filename="../../core/errors.py" />
   <source>Use one of: {listed}.</source>
   <translation>次のいずれかを使ってください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/examples.py" />
   <source>{path} exists, and is not the example's. Choose another folder.</source>
   <translation>{path} はすでにあり、サンプルのファイルと異なります。別のフォルダを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>There is no demand.csv. Put the trips into the new one.</source>
   <translation>demand.csv がありません。新しく作成したファイルにトリップを入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>Road types were guessed: {guesses}. The value of time, {value_of_time:g} a minute, is a placeholder.</source>
   <translation>道路種別は推測しました: {guesses}。時間価値（1 分あたり {value_of_time:g}）は仮の値です。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>Routes may pass through the zones' nodes.</source>
   <translation>経路はゾーンのノードを通過できます。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>Routes may not pass through the zones' nodes.</source>
   <translation>経路はゾーンのノードを通過できません。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>config.csv gives no unit for "{key}", so {usual} was assumed.</source>
   <translation>config.csv に「{key}」の単位がないため、{usual} とみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>config.csv: the unit "{word}" is not known. Use one of {listed}.</source>
   <translation>config.csv: 単位「{word}」は使えません。次のいずれかを使ってください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>a node is not in node.csv. Add it, or correct the link.</source>
   <translation>node.csv にないノードがあります。追加するか、リンクを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>cars may not use this link, so it is left out.</source>
   <translation>自動車が通れないリンクのため、除外します。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>node.csv names no centroid for zone {listed}. Give one node that zone_id and the node_type "centroid".</source>
   <translation>node.csv にゾーン {listed} のセントロイドがありません。1 つのノードにその zone_id と node_type "centroid" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/gmns.py" />
   <source>node.csv has no zones. Give the centroids a "zone_id".</source>
   <translation>node.csv にゾーンがありません。セントロイドに "zone_id" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/imported.py" />
   <source>The earlier {name} is kept as {kept}.</source>
   <translation>以前の {name} は {kept} として残してあります。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/tntp.py" />
   <source>{path} cannot be opened: {strerror}.</source>
   <translation>{path} を開けません: {strerror}。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/tntp.py" />
   <source>{name} needs a number after &lt;{tag}&gt;. Add it.</source>
   <translation>{name} では &lt;{tag}&gt; の後に数値が必要です。追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/tntp.py" />
   <source>{name}, line {line_number}: "{text}" should hold {least} numbers or more. Correct it, or start a comment with ~.</source>
   <translation>{name}、{line_number} 行目: 「{text}」には {least} 個以上の数値が必要です。修正するか、コメントなら ~ で始めてください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/tntp.py" />
   <source>The file names no length unit, so miles were assumed.</source>
   <translation>ファイルに長さの単位がないため、マイルとみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/tntp.py" />
   <source>There is no toll factor, so the link tolls are not charged.</source>
   <translation>料金の換算係数がないため、リンク料金は課金しません。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/tntp.py" />
   <source>{name} was not found. Put the trips into demand.csv.</source>
   <translation>{name} が見つかりません。demand.csv にトリップを入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/interchange/tntp.py" />
   <source>{name} holds {total:,.1f} trips but declares {declared:,.1f}. Is it whole?</source>
   <translation>{name} のトリップは {total:,.1f} ですが、{declared:,.1f} と宣言されています。途中で欠けていませんか？</translation>
  </message>
  <message>
   <location filename="../../core/io/delimited.py" />
   <source>{name} is not a CSV table ({error}). Save it as CSV.</source>
   <translation>{name} は CSV の表ではありません（{error}）。CSV で保存してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/delimited.py" />
   <source>{name}, line {line}: a quote is never closed. Close or remove it.</source>
   <translation>{name}、{line} 行目: 引用符が閉じていません。閉じるか削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/delimited.py" />
   <source>{name}, line {line}: the file stops in mid-row. Copy it again.</source>
   <translation>{name}、{line} 行目: ファイルが行の途中で終わっています。コピーし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>{name} has no trips. Give it a header row and a row of data.</source>
   <translation>{name} にトリップがありません。見出し行とデータ行を入れてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>{name} is not an OD table that can be recognised; its columns are {listed}. Give it a header of origin, destination and trips, choose those fields, or make it a square matrix with zone ids along the top and the side.</source>
   <translation>{name} を OD 表として認識できません。列は {listed} です。見出しを origin、destination、trips にする、それらのフィールドを選ぶ、または上端と左端にゾーン ID のある正方行列にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>the trips are negative. Correct them.</source>
   <translation>トリップ数が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>a zone is blank. Fill it in.</source>
   <translation>ゾーンが空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>the OD pair is listed before; the trips were added up.</source>
   <translation>同じ OD ペアが前にもあるため、トリップ数を合計しました。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>{name} has no column for class "{own}". Name one so, or choose its trips field from: {listed}.</source>
   <translation>{name} に車種「{own}」の列がありません。その名前の列を作るか、トリップ数のフィールドを次から選んでください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>"{heading}" is blank or NaN. Give a number, or 0.</source>
   <translation>「{heading}」が空欄か NaN です。数値か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>{name} has two columns for the same zone. Keep one.</source>
   <translation>{name} に同じゾーンの列が 2 つあります。1 つにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>{name} lacks a row or a column for zone {listed}.</source>
   <translation>{name} にはゾーン {listed} の行または列がありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>the trips to "{heading}" are not a number. Give a number, or 0.</source>
   <translation>「{heading}」へのトリップ数が数値ではありません。数値か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/demand.py" />
   <source>the trips do not add up to the total. Are some missing?</source>
   <translation>トリップ数の和が合計と一致しません。欠けていませんか？</translation>
  </message>
  <message>
   <location filename="../../core/io/encoding.py" />
   <source>{name} was read as Shift-JIS.</source>
   <translation>{name} は Shift-JIS として読み込みました。</translation>
  </message>
  <message>
   <location filename="../../core/io/encoding.py" />
   <source>{name}: the encoding "{encoding}" is not known. Use one such as utf-8 or cp932.</source>
   <translation>{name}: 文字コード「{encoding}」は使えません。utf-8 や cp932 などを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/encoding.py" />
   <source>{name}, line {line}: the text is not {value}. Save the file as UTF-8, or set its "encoding" (cp932 for Shift-JIS, cp1252 for Western European).</source>
   <translation>{name}、{line} 行目: 文字コードが {value} ではありません。UTF-8 で保存するか、"encoding" を指定してください（Shift-JIS は cp932、西欧言語は cp1252）。</translation>
  </message>
  <message>
   <location filename="../../core/io/exports.py" />
   <source>Exporting {name}</source>
   <translation>{name} をエクスポート中</translation>
  </message>
  <message>
   <location filename="../../core/io/gdal.py" />
   <source>{name} lacks its {part} file. Copy all of the shapefile's files.</source>
   <translation>{name} の {part} ファイルがありません。シェープファイルの構成ファイルをすべてコピーしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/gdal.py" />
   <source>{name} cannot be read: {error}. Check that QGIS opens it, and check the "layer" and "encoding" in the study.</source>
   <translation>{name} を読み込めません: {error}。QGIS で開けるか、スタディの "layer" と "encoding" が正しいか確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/gdal.py" />
   <source>{name} has several layers. Set "layer" to one of: {listed}.</source>
   <translation>{name} には複数のレイヤがあります。"layer" に次のいずれかを指定してください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/gdal.py" />
   <source>it has none</source>
   <translation>含まれていません</translation>
  </message>
  <message>
   <location filename="../../core/io/gdal.py" />
   <source>{name}: set "layer" to one of its shapefiles ({names}).</source>
   <translation>{name}: "layer" にシェープファイルの 1 つを指定してください（{names}）。</translation>
  </message>
  <message>
   <location filename="../../core/io/gdal.py" />
   <source>{name} in {path}</source>
   <translation>{path} 内の {name}</translation>
  </message>
  <message>
   <location filename="../../core/io/gdal.py" />
   <source>{name} cannot be unpacked ({error}). Unzip it yourself.</source>
   <translation>{name} を展開できません（{error}）。手動で展開してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/geometry.py" />
   <source>{name}: the CRS "{given}" is not known. Give one such as EPSG:4326.</source>
   <translation>{name}: CRS「{given}」は認識できません。EPSG:4326 のように指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/geometry.py" />
   <source>the geometry is not valid WKT. Export it again.</source>
   <translation>ジオメトリが正しい WKT ではありません。エクスポートし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/geometry.py" />
   <source>the geometry is not a line with finite coordinates. Choose a line layer, or redraw it.</source>
   <translation>ジオメトリが有限の座標を持つ線ではありません。ラインレイヤを選ぶか、描き直してください。</translation>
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
   <location filename="../../core/io/link_columns.py" />
   <source>{name} has no roads. Check its filter and the road types.</source>
   <translation>{name} に道路がありません。フィルタと道路種別を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>the direction points to the side whose AB or BA fields are blank. Correct one.</source>
   <translation>方向が、AB または BA のフィールドが空欄の側を指しています。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>{name} has only one of from_node and to_node. Give both, or neither so that the lines' ends make the nodes.</source>
   <translation>{name} には from_node と to_node の片方しかありません。両方を指定するか、両方とも外して線の端点からノードを作ってください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>a node id is blank. Fill it in.</source>
   <translation>ノード ID が空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>closed to a class that the study does not have, which has no effect. Its classes are {listed}.</source>
   <translation>スタディにない車種が通行禁止になっており、効果がありません。車種は {listed} です。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>{name}: the column "{column}" is not used. If it holds the {field}, name it under "fields"; if not, set that field to null.</source>
   <translation>{name}: 列「{column}」は使われていません。{field} の列であれば "fields" に指定し、そうでなければそのフィールドを null にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>the {field} is negative. Correct it.</source>
   <translation>{field} が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>"road_types" lists "{value}" under two types. Keep one.</source>
   <translation>"road_types" で「{value}」が 2 つの種別にあります。1 つにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>the road type {listed} has no meaning yet. Under road types, make each value one of {types} or {ignored}.</source>
   <translation>道路種別 {listed} の扱いが未指定です。道路種別の設定で、各値を {types} または {ignored} にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>the direction is not known. Use 1, yes or F (as drawn), -1 or T (against it), or 0, no or B (both ways); or set a default for blanks.</source>
   <translation>方向を読み取れません。1、yes、F（描画方向）、-1、T（逆方向）、0、no、B（両方向）のいずれかにするか、空欄の既定値を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/link_columns.py" />
   <source>{name}: in "{heading}", T was read as against the line and F as along it. If they mean true and false, change them to yes and no.</source>
   <translation>{name}: 「{heading}」の T を逆方向、F を描画方向として読みました。真・偽の意味であれば yes と no に変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>road network</source>
   <translation>道路ネットワーク</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>{name} has no lines and no node fields. Choose a line layer, give it a "WKT" column, or choose its from_node and to_node fields.</source>
   <translation>{name} には線もノードのフィールドもありません。ラインレイヤを選ぶ、"WKT" 列を加える、または from_node と to_node のフィールドを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>the geometry is empty, so the road joins nothing and is left out.</source>
   <translation>ジオメトリが空でどこにも接続しないため、この道路は除外します。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>Choose the field that holds it, or correct it. A default fills blanks, but not zeros.</source>
   <translation>該当するフィールドを選ぶか、値を修正してください。既定値は空欄を埋めますが、0 は置き換えません。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>there is no time, and no speed above 0.</source>
   <translation>所要時間も、0 より大きい速度もありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>there is no capacity above 0.</source>
   <translation>0 より大きい容量がありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>there is no number of lanes, though capacity is per lane.</source>
   <translation>容量は車線あたりですが、車線数がありません。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>there is neither a geometry nor a length. Draw the line, or give its length.</source>
   <translation>ジオメトリも長さもありません。線を描くか、長さを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>node table</source>
   <translation>ノード表</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>{name} has no position for node {listed}. Add it to draw its links.</source>
   <translation>{name} にノード {listed} の位置がありません。そのリンクを描くには追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>{name}: give node fields in every road layer, or in none.</source>
   <translation>{name}: ノードのフィールドは、すべての道路レイヤで指定するか、どれにも指定しないでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/links.py" />
   <source>{names}: only some have a coordinate system. Set the CRS of each.</source>
   <translation>{names}: 一部にしか座標系がありません。それぞれに CRS を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/observed.py" />
   <source>{table} has no rows. Give it a header row and a row of data.</source>
   <translation>{table} に行がありません。見出し行とデータ行を入れてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/observed.py" />
   <source>"{column}" is negative. Correct it.</source>
   <translation>「{column}」が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/observed.py" />
   <source>"{column}" is blank, and is taken as not observed. Write 0 if none were seen.</source>
   <translation>「{column}」が空欄のため、未観測として扱います。0 台だった場合は 0 と入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/observed.py" />
   <source>"{column}" is blank. Give a number, or 0.</source>
   <translation>「{column}」が空欄です。数値か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/observed.py" />
   <source>the study has no zone {zones}. Correct it, or remove the row.</source>
   <translation>ゾーン {zones} はスタディにありません。修正するか、行を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/observed.py" />
   <source>{table} has no row that can be used: {reason}</source>
   <translation>{table} に使える行がありません: {reason}</translation>
  </message>
  <message>
   <location filename="../../core/io/observed.py" />
   <source>this is left out: {reason}</source>
   <translation>除外します: {reason}</translation>
  </message>
  <message>
   <location filename="../../core/io/omx.py" />
   <source>OMX files need h5py. On Debian or Ubuntu run "sudo apt install python3-h5py", elsewhere "pip install h5py"; or use CSV.</source>
   <translation>OMX ファイルには h5py が必要です。Debian や Ubuntu では "sudo apt install python3-h5py"、それ以外では "pip install h5py" を実行するか、CSV を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/io/omx.py" />
   <source>Reading {name}</source>
   <translation>{name} の読み込み</translation>
  </message>
  <message>
   <location filename="../../core/io/omx.py" />
   <source>{name} is not an OMX file of square matrices ({error}). Export it again.</source>
   <translation>{name} は正方行列の OMX ファイルではありません（{error}）。エクスポートし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/omx.py" />
   <source>{a} to {b}</source>
   <translation>{a}→{b}</translation>
  </message>
  <message>
   <location filename="../../core/io/omx.py" />
   <source>{name}: set "layer" to the lookup of zone ids: {listed}.</source>
   <translation>{name}: "layer" にゾーン ID のルックアップを指定してください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>table of ramp-pair tolls</source>
   <translation>ランプペア料金の表</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>the toll is negative. Correct it.</source>
   <translation>料金が負です。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>table of slot constants</source>
   <translation>時間帯定数の表</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>{name} has no rows, so it changes nothing.</source>
   <translation>{name} には行がないため、何も変わりません。</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>"{amount}" is blank. Fill it in or remove the row.</source>
   <translation>「{amount}」が空欄です。入力するか、行を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>the row repeats another. Keep one.</source>
   <translation>ほかの行と重複しています。1 つにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>the study has no such {column}. Use one of {listed}, or leave it blank.</source>
   <translation>その {column} はスタディにありません。{listed} のいずれかにするか、空欄にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/pair_values.py" />
   <source>{table}: the column "{heading}" is not read, though its values look like those of "{column}". If it is that column, rename it "{column}".</source>
   <translation>{table}: 列「{heading}」は読み込まれませんが、その値は「{column}」の値のようです。その列であれば、名前を「{column}」に変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/results.py" />
   <source>Writing the results</source>
   <translation>結果を出力中</translation>
  </message>
  <message>
   <location filename="../../core/io/results.py" />
   <source>{folder} holds no complete results. Run the study again.</source>
   <translation>{folder} に完全な結果がありません。スタディをもう一度計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/sheet.py" />
   <source>{name} is empty. Give it a header row and data.</source>
   <translation>{name} は空です。見出し行とデータを入れてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/sheet.py" />
   <source>{name}, {row}: {count} values under {width} headings. Add the missing heading, or put quotes around values that hold the delimiter.</source>
   <translation>{name}、{row}: 見出しは {width} 個ですが、値が {count} 個あります。見出しを補うか、区切り文字を含む値を引用符で囲んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/staging.py" />
   <source>Could not write to {folder}: {value}. Earlier files there are unchanged. Check that the folder can be written, that the disk has room and that no program has the files open.</source>
   <translation>{folder} に書き込めませんでした: {value}。そこにある以前のファイルはそのままです。フォルダに書き込めるか、ディスクに空きがあるか、ほかのプログラムがファイルを開いていないか確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/staging.py" />
   <source>{output} is an input of the study, and the results would replace it. Choose another folder or name.</source>
   <translation>{output} はスタディの入力で、結果がそれを上書きしてしまいます。別のフォルダか名前を選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>{name} has two columns named "{theirs}". Rename one.</source>
   <translation>{name} に「{theirs}」という列が 2 つあります。一方の名前を変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>{name} has no column "{theirs}" (for {ours}). {advice}</source>
   <translation>{name} に列「{theirs}」（{ours} 用）がありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>{name} has no column for "{ours}". Name a column so, or choose one of: {listed}.</source>
   <translation>{name} に「{ours}」の列がありません。その名前の列を作るか、次から選んでください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>"{heading}" holds letters that could not be decoded. Set the right encoding.</source>
   <translation>「{heading}」に解読できない文字があります。正しい文字コードを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>a spreadsheet has rounded "{heading}". Export the ids again, formatted as text.</source>
   <translation>「{heading}」が表計算ソフトで丸められています。ID を文字列の書式にしてエクスポートし直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>"{heading}" is not a number. Correct it.</source>
   <translation>「{heading}」が数値ではありません。修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>the mark in "{heading}" may be a decimal mark or a thousands separator.</source>
   <translation>「{heading}」の記号は、小数点とも桁区切りとも読めます。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>Set "decimal" to "." or ",".</source>
   <translation>"decimal" に "." か "," を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>"{mark}" was taken as the decimal mark, as in other columns.</source>
   <translation>ほかの列に合わせて「{mark}」を小数点とみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>The study has no {role}. Give its "path".</source>
   <translation>スタディに{role}がありません。"path" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>The {role} must be a path, a DataFrame or a GeoDataFrame.</source>
   <translation>{role}はパス、DataFrame、GeoDataFrame のいずれかにしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>The {role}</source>
   <translation>{role}</translation>
  </message>
  <message>
   <location filename="../../core/io/table.py" />
   <source>{path} (the {role}) does not exist. Correct its path in the study.</source>
   <translation>{path}（{role}）がありません。スタディのパスを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook.py" />
   <source>To read {name}, run "pip install openpyxl", or save it as CSV.</source>
   <translation>{name} を読むには "pip install openpyxl" を実行するか、CSV で保存してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook.py" />
   <source>{name} cannot be read ({error}). Save it again as xlsx.</source>
   <translation>{name} を読み込めません（{error}）。xlsx で保存し直してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook.py" />
   <source>{name} has several sheets. Set "layer" to one of: {listed}.</source>
   <translation>{name} には複数のシートがあります。"layer" に次のいずれかを指定してください: {listed}。</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook.py" />
   <source>{name} has no sheet "{sheet}". {advice}</source>
   <translation>{name} にシート「{sheet}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/io/workbook.py" />
   <source>it is not a workbook</source>
   <translation>ブックではありません</translation>
  </message>
  <message>
   <location filename="../../core/io/zones.py" />
   <source>{name} has no zones. Check its filter.</source>
   <translation>{name} にゾーンがありません。フィルタを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/zones.py" />
   <source>the zone id is blank. Fill it in.</source>
   <translation>ゾーン ID が空欄です。入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/zones.py" />
   <source>the zone id is used twice. Give each zone one row, dissolving its parts if need be.</source>
   <translation>ゾーン ID が重複しています。必要なら融合して、1 ゾーン 1 行にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/io/zones.py" />
   <source>the zone has neither a node id nor a geometry. Give it one.</source>
   <translation>ゾーンにノード ID もジオメトリもありません。どちらかを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/io/zones.py" />
   <source>write 1 or 0 for through.</source>
   <translation>through には 1 か 0 を入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>links</source>
   <translation>リンク数</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>zones</source>
   <translation>ゾーン数</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>classes × slots</source>
   <translation>車種数 × 時間帯数</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>scenarios</source>
   <translation>シナリオ数</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>bytes</source>
   <translation>バイト数</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>{holder} has {count:,} {things}; the limit is {most:,}. Cut it down to the study area, or group its items.</source>
   <translation>{holder} の{things}は {count:,} で、上限は {most:,} です。対象地域に絞るか、集約してください。</translation>
  </message>
  <message>
   <location filename="../../core/limits.py" />
   <source>{what} needs about {needed:,.1f} GB of memory, and {free:,.1f} GB is free. Close other programs, or use fewer zones, links, classes, slots or scenarios.</source>
   <translation>{what}には約 {needed:,.1f} GB のメモリが必要ですが、空きは {free:,.1f} GB です。ほかのプログラムを閉じるか、ゾーン、リンク、車種、時間帯、シナリオを減らしてください。</translation>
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
   <location filename="../../core/network/earth.py" />
   <source>to measure lengths</source>
   <translation>長さを測るために</translation>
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
   <location filename="../../core/network/topology.py" />
   <source>to join the lines' ends</source>
   <translation>線の端点をつなぐために</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>Zones attach by node id, but {name} has no node ids. Choose its from_node and to_node fields, or give a zone layer without a node field.</source>
   <translation>ゾーンはノード ID で接続しますが、{name} にノード ID がありません。from_node と to_node のフィールドを選ぶか、ノードのフィールドのないゾーンレイヤを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>The OD table</source>
   <translation>OD 表</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>{total:,.0f} trips run between zones that attach to the same node ({listed}) and count as intrazonal. Add roads or connectors to tell those zones apart.</source>
   <translation>{total:,.0f} トリップは同じノードに接続するゾーン（{listed}）の間のもので、内々トリップとして扱います。道路か接続リンクを加えてゾーンを分けてください。</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>Zones {listed} lie on through roads, which routes may not pass there. Unless that is meant, let routes pass through zones ("through").</source>
   <translation>ゾーン {listed} は通過道路の上にあり、経路はそこを通れません。意図したものでなければ、ゾーンの通過を許可してください（"through"）。</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>{name} has no surface road with a geometry for the zones to attach to. Check the road types, or give the zones a node field.</source>
   <translation>{name} には、ゾーンを接続できるジオメトリ付きの一般道路がありません。道路種別を確認するか、ゾーンにノードのフィールドを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>{name} has no coordinate system, so that of the roads was assumed.</source>
   <translation>{name} に座標系がないため、道路と同じとみなしました。</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>to find each zone's nearest node</source>
   <translation>各ゾーンの最寄りノードを探すために</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>{name} lies {value:,.0f} km from {network}. One of them has the wrong coordinate system: set its CRS.</source>
   <translation>{name} は {network} から {value:,.0f} km 離れています。どちらかの座標系が誤っています。CRS を設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/network/trips.py" />
   <source>the nearest road node is over {far_km:g} km away (up to {value:,.0f} km). Check the zone's position and the layer's CRS.</source>
   <translation>最寄りの道路ノードまで {far_km:g} km 以上あります（最大 {value:,.0f} km）。ゾーンの位置とレイヤの CRS を確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/best_so_far.py" />
   <source>best so far</source>
   <translation>現時点の最良</translation>
  </message>
  <message>
   <location filename="../../core/pricing/best_so_far.py" />
   <source>none feasible yet</source>
   <translation>制約を満たす料金はまだありません</translation>
  </message>
  <message>
   <location filename="../../core/pricing/best_so_far.py" />
   <source>best {figure} {value:,.0f}</source>
   <translation>最良の {figure} {value:,.0f}</translation>
  </message>
  <message>
   <location filename="../../core/pricing/executors.py" />
   <source>A cluster needs Dask. Install it: pip install "dask[distributed]"</source>
   <translation>クラスタには Dask が必要です。次でインストールしてください: pip install "dask[distributed]"</translation>
  </message>
  <message>
   <location filename="../../core/pricing/executors.py" />
   <source>No Dask scheduler answers at {address} ({error}). Check the address.</source>
   <translation>{address} の Dask スケジューラが応答しません（{error}）。アドレスを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/executors.py" />
   <source>The cluster has no workers left. Start some, and run the search again.</source>
   <translation>クラスターにワーカーが残っていません。ワーカーを起動して、探索をもう一度実行してください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/executors.py" />
   <source>The Dask worker {address} needs Tollscape {version}. Install it there.</source>
   <translation>Dask ワーカー {address} には Tollscape {version} が必要です。インストールしてください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/executors.py" />
   <source>The Dask cluster has no workers. Start one with: dask worker ADDRESS</source>
   <translation>Dask クラスタにワーカーがありません。次で起動してください: dask worker ADDRESS</translation>
  </message>
  <message>
   <location filename="../../core/pricing/goals.py" />
   <source>{name}: the revenue is {value:,.0f}, which is {share:.2%} under {bound:,.0f}</source>
   <translation>{name}: 料金収入は {value:,.0f} で、{bound:,.0f} を {share:.2%} 下回ります</translation>
  </message>
  <message>
   <location filename="../../core/pricing/goals.py" />
   <source>{name}: volume/capacity reaches {value:.3f}, which is {share:.2%} over {bound:g}</source>
   <translation>{name}: 混雑度は {value:.3f} に達し、{bound:g} を {share:.2%} 上回ります</translation>
  </message>
  <message>
   <location filename="../../core/pricing/goals.py" />
   <source>the model did not converge</source>
   <translation>モデルが収束しませんでした</translation>
  </message>
  <message>
   <location filename="../../core/pricing/journal.py" />
   <source>Could not write the search's journal {path}: {reason}. Check that the folder can be written and that the disk has room, then run the search again to resume it.</source>
   <translation>探索の記録 {path} を書き込めませんでした: {reason}。フォルダに書き込めるか、ディスクに空きがあるかを確認し、もう一度探索を実行して再開してください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>Solving the baseline</source>
   <translation>基準ケースを計算中</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>system_optimum routes traffic without regard to tolls, so this search says nothing about drivers. Choose another model.</source>
   <translation>system_optimum は料金を考慮せずに交通を配分するため、この探索からは利用者の反応は分かりません。別のモデルを選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>Solving the scenarios</source>
   <translation>シナリオを計算中</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>Finding the greatest revenue</source>
   <translation>最大の料金収入を探索中</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>Searching for the best tariff</source>
   <translation>最良の料金を探索中</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>Tracing the frontier</source>
   <translation>フロンティアを探索中</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>There is no frontier: no point meets the constraints.</source>
   <translation>フロンティアはありません。制約を満たす点がありません。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>Sweeping {amount}</source>
   <translation>{amount} の感度を分析中</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>{count} of the tariffs tried did not converge and were passed over. Allow the model more iterations.</source>
   <translation>試した料金のうち {count} 件は収束しなかったため除きました。モデルの反復回数の上限を増やしてください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>No tariff that was tried meets the constraints. The closest fails on {reason}. Relax that constraint, or widen the bounds.</source>
   <translation>試した料金はどれも制約を満たしません。最も近いものの違反は次のとおりです。{reason}。その制約を緩めるか、範囲を広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>The search stopped at its limit of {count} iterations, so a better tariff may be near. Raise max_iterations under optimize; the search resumes where it stopped.</source>
   <translation>探索は反復回数の上限 {count} 回で止まったため、近くにより良い料金があるかもしれません。optimize の max_iterations を増やすと、止まったところから再開します。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>The best tariff found has {amounts} at the upper bound. A higher one may do better.</source>
   <translation>見つかった最良の料金は {amounts} が上限に達しています。上限を上げると、より良くなるかもしれません。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>The order of slots was not applied: it binds only amounts that vary by slot.</source>
   <translation>時間帯の順序は適用されませんでした。時間帯別に変える金額だけが対象です。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/search.py" />
   <source>The objective was the same for every tariff tried. Check that the variables change a toll that somebody pays, and that the model responds to tolls.</source>
   <translation>試したどの料金でも目的関数の値は同じでした。変数が実際に支払われる料金を変えるか、モデルが料金に反応するかを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/trials.py" />
   <source>The cluster failed ({error}). Run the search again to resume it.</source>
   <translation>クラスタで障害が起きました（{error}）。もう一度探索を実行すると再開します。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/trials.py" />
   <source>not yet rounded</source>
   <translation>端数処理前</translation>
  </message>
  <message>
   <location filename="../../core/pricing/variables.py" />
   <source>optimize: two variables both set "{name}". Remove one.</source>
   <translation>optimize: 2 つの変数がどちらも「{name}」を設定しています。一方を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/variables.py" />
   <source>optimize: "{floor}" is always above "{cap}". Change their bounds.</source>
   <translation>optimize: 「{floor}」が常に「{cap}」を上回ります。範囲を変更してください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/variables.py" />
   <source>optimize: the bounds leave no tariff that keeps the order. Widen them.</source>
   <translation>optimize: この範囲には順序を満たす料金がありません。範囲を広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/variables.py" />
   <source>optimize: the grid has {count:,} patterns, and may have from 1 to {most:,}. Change the levels, or use the gradient method.</source>
   <translation>optimize: パターン数は {count:,} ですが、1～{most:,} にする必要があります。水準を変えるか、勾配法を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/pricing/variables.py" />
   <source>optimize: "{name}" has {count:,} multiples of its step between its bounds. Change the step.</source>
   <translation>optimize: 「{name}」の範囲内にある刻みの倍数は {count:,} 個です。刻みを変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/progress.py" />
   <source>{variable} is "{value}". Set it to a number of threads, or unset it.</source>
   <translation>{variable} が「{value}」になっています。スレッド数を指定するか、設定を外してください。</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>The commute model makes no skims. Run it without them.</source>
   <translation>通勤モデルはゾーン間の時間・距離・料金を出力しません。指定せずに計算してください。</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>Keeping the skims</source>
   <translation>ゾーン間の時間・距離・料金の保持</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>Building the network</source>
   <translation>ネットワークを構築中</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>Scenario "{name}" did not converge: its gap is {gap:.1e} after {iterations} iterations, not {target_gap:g}. Do not rely on its figures. Allow more iterations, or look for links far over capacity.</source>
   <translation>シナリオ「{name}」は収束しませんでした。{iterations} 回の反復後のギャップは {gap:.1e} で、目標は {target_gap:g} です。その数値は信頼できません。反復回数の上限を増やすか、容量を大きく超えるリンクを探してください。</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>The incremental model is not an equilibrium: its result depends on the shares, and leaves a gap of {most:.1e}.</source>
   <translation>分割配分は均衡ではありません。結果は分割比に依存し、ギャップが {most:.1e} 残ります。</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>The classes differ in PCE, so the system optimum is the least total time of PCU. The least total time of vehicles may be a little lower.</source>
   <translation>車種によって乗用車換算係数が異なるため、システム最適は PCU の総走行時間の最小値です。台数の総走行時間の最小値はこれより少し小さい場合があります。</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>Set the reference times to "auto".</source>
   <translation>基準所要時間を "auto" にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>Congestion may be overstated where a longer way round is quicker.</source>
   <translation>迂回したほうが速い場所では、混雑が過大かもしれません。</translation>
  </message>
  <message>
   <location filename="../../core/run.py" />
   <source>In scenario "{name}" the routes on offer cost {route_set_gap:.1%} more than the cheapest in the network (the route-set gap). {remedy}</source>
   <translation>シナリオ「{name}」では、選択肢の経路の費用がネットワーク上の最小費用より {route_set_gap:.1%} 高くなっています（経路集合ギャップ）。{remedy}</translation>
  </message>
  <message>
   <location filename="../../core/skims.py" />
   <source>Finding the skims</source>
   <translation>ゾーン間の時間・距離・料金を計算中</translation>
  </message>
  <message>
   <location filename="../../core/solver.py" />
   <source>Compiling the kernels, this once</source>
   <translation>計算ルーチンをコンパイル中（初回のみ）</translation>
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
   <location filename="../../core/study/document.py" />
   <source>{name}: the key "{key}" stands twice. Remove one.</source>
   <translation>{name}: キー「{key}」が 2 回あります。一方を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/document.py" />
   <source>{path} cannot be opened: {strerror}. Check the path.</source>
   <translation>{path} を開けません: {strerror}。パスを確認してください。</translation>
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
   <location filename="../../core/study/document.py" />
   <source>The study</source>
   <translation>スタディ</translation>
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
   <location filename="../../core/study/optimize.py" />
   <source>there is nothing to vary. Give "variables" or a "sweep".</source>
   <translation>変えるものがありません。"variables" か "sweep" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>there is no scenario "{name}".</source>
   <translation>シナリオ「{name}」はありません。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>only the commute model has a total delay. Use total_time.</source>
   <translation>総遅れ時間があるのは通勤モデルだけです。total_time を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>it needs variables, and two different objectives.</source>
   <translation>変数と、異なる 2 つの目的が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>a grid needs "levels" or a "step".</source>
   <translation>全パターンの探索には "levels" か "step" が必要です。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>give its "min" and "max".</source>
   <translation>"min" と "max" を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>"{name}" is no amount of this tariff.</source>
   <translation>「{name}」はこの料金の項目ではありません。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>there is no class "{name}".</source>
   <translation>車種「{name}」はありません。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>give either "min" and "max", or "levels".</source>
   <translation>"min" と "max"、または "levels" のどちらかを指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>a window takes times such as "07:50", and other amounts numbers.</source>
   <translation>課金時間帯には "07:50" のような時刻を、ほかの項目には数値を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>a bound must be one value, or one for each slot that is varied.</source>
   <translation>範囲は 1 つの値か、変える時間帯ごとに 1 つの値にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>"min" is above "max". Correct one of them.</source>
   <translation>"min" が "max" を超えています。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>only some classes have such a band. Name one, as in "{name}".</source>
   <translation>この距離帯は一部の車種にしかありません。「{name}」のように車種を指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>there is no slot "{name}".</source>
   <translation>時間帯「{name}」はありません。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>give {keys} as well.</source>
   <translation>{keys} も指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/optimize.py" />
   <source>it is a share, at most 1. Write 4% as 0.04.</source>
   <translation>これは 1 以下の割合です。4% は 0.04 と入力してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>there are no "classes". Add one, with its value of time and OD table.</source>
   <translation>"classes" がありません。時間価値と OD 表を持つ車種を追加してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>two are named "{name}". Rename one.</source>
   <translation>「{name}」という名前が 2 つあります。一方を変えてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>"pcu" stands for all classes in the results. Rename it.</source>
   <translation>"pcu" は結果で全車種を表す名前です。別の名前にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>a QV curve needs points whose volume/capacity rises while their share of the free speed, at most 1, never does.</source>
   <translation>QV 式の点は、混雑度が増加し、自由速度に対する比（1 以下）が増加しないように指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>the system optimum needs a smooth curve. Use BPR or Davidson.</source>
   <translation>システム最適には滑らかな式が必要です。BPR か Davidson を使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>it must be below 0, such as -0.05.</source>
   <translation>-0.05 のような負の値にしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>end ({end}) must come a whole number of {step}-minute steps after start ({start}). Correct one of them.</source>
   <translation>終了（{end}）は、開始（{start}）から {step} 分の整数倍だけ後にしてください。どちらかを修正してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>work starts at {time}, but nobody can leave before {start}. Start the model's period earlier.</source>
   <translation>始業は {time} ですが、{start} より前には出発できません。モデルの開始時刻を早めてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>only the commute model reads "{key}". Remove it, or use that model.</source>
   <translation>「{key}」を使うのは通勤モデルだけです。削除するか、通勤モデルを使ってください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>no departure step begins from {first} to {last}. Move or widen it.</source>
   <translation>{first} から {last} の間に始まる出発時刻帯がありません。ずらすか広げてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>"outside_factor" needs a "window". Give one, or remove it.</source>
   <translation>"outside_factor" には "window" が必要です。指定するか、削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>a fixed toll has no "bottlenecks". Remove them, or choose a scheme.</source>
   <translation>固定料金に "bottlenecks" はありません。削除するか、課金方式を選んでください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>"per_wait_min" needs the scheme "waiting_time". Set it.</source>
   <translation>"per_wait_min" には課金方式 "waiting_time" が必要です。設定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>slot_theta ({slot_theta:g}) may not exceed route_theta ({route_theta:g}). Lower slot_theta.</source>
   <translation>slot_theta（{slot_theta:g}）は route_theta（{route_theta:g}）以下にしてください。slot_theta を小さくしてください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>shares fix the slots. Set slot_theta to 0, or remove the shares.</source>
   <translation>構成比は時間帯を固定します。slot_theta を 0 にするか、構成比を削除してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>has {count} values for {slots} slots. Give one a slot.</source>
   <translation>時間帯は {slots} 個ですが、値が {count} 個あります。時間帯ごとに 1 つ指定してください。</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>there is no class "{name}". {advice}</source>
   <translation>車種「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../core/study/rules.py" />
   <source>the floor (min) is above the cap (max). Correct one of them.</source>
   <translation>下限（min）が上限（max）を超えています。どちらかを修正してください。</translation>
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
   <source>"{word}" is not known. {advice}</source>
   <translation>「{word}」は使えません。{advice}</translation>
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
   <location filename="../../core/study/sources.py" />
   <source>1 (as drawn), -1 (against it) or 0 (both ways)</source>
   <translation>1（描画方向）、-1（逆方向）、0（両方向）のいずれか</translation>
  </message>
  <message>
   <location filename="../../core/study/study.py" />
   <source>volume/capacity and a share of the free speed, such as [1, 0.4]</source>
   <translation>[1, 0.4] のような、混雑度と自由速度に対する比</translation>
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
   <location filename="../../core/tabulate.py" />
   <source>The baseline was not validated. {fault}</source>
   <translation>基準ケースを観測値と照合しませんでした。{fault}</translation>
  </message>
  <message>
   <location filename="../../core/tabulate.py" />
   <source>{trips:,.1f} trips have no route and are not assigned ({pairs}). The table of unassigned trips lists them. Look for gaps, one-way and closed links.</source>
   <translation>{trips:,.1f} トリップは経路がなく、配分していません（{pairs}）。未配分トリップの表に一覧があります。途切れ、一方通行、通行止めを確認してください。</translation>
  </message>
  <message>
   <location filename="../../core/worker/child.py" />
   <source>exit status {returncode}</source>
   <translation>終了コード {returncode}</translation>
  </message>
  <message>
   <location filename="../../core/worker/engine.py" />
   <source>The solver's process ended unexpectedly ({reason}). Earlier results are unchanged. It may have run out of memory. If it happens again, set {variable} to numpy in Settings &gt; Options &gt; System.</source>
   <translation>計算プロセスが予期せず終了しました（{reason}）。以前の結果はそのままです。メモリ不足かもしれません。繰り返す場合は、設定 &gt; オプション &gt; システムで {variable} を numpy にしてください。</translation>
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
   <location filename="../../plugin.py" />
   <source>Tollscape: toll study</source>
   <translation>Tollscape: 料金スタディ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/appraisal_form.py" />
   <source>Exported to {folder}</source>
   <translation>{folder} にエクスポートしました</translation>
  </message>
  <message>
   <location filename="../../ui/dock/appraisal_page.py" />
   <source>Effects</source>
   <translation>効果</translation>
  </message>
  <message>
   <location filename="../../ui/dock/appraisal_page.py" />
   <source>Road users</source>
   <translation>道路の利用者</translation>
  </message>
  <message>
   <location filename="../../ui/dock/appraisal_page.py" />
   <source>Validate</source>
   <translation>現況再現</translation>
  </message>
  <message>
   <location filename="../../ui/dock/appraisal_page.py" />
   <source>Calibrate</source>
   <translation>推定</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>OD trips by slot</source>
   <translation>時間帯別 OD トリップ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>OD trips by expressway or not</source>
   <translation>高速・一般別 OD トリップ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Fit</source>
   <translation>推定する項目</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Slot constants</source>
   <translation>時間帯定数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>The diversion curve</source>
   <translation>転換率式</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Route θ, to the counts</source>
   <translation>経路の θ（観測交通量から）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Values of time, to the counts</source>
   <translation>時間価値（観測交通量から）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Calibrate into a new study…</source>
   <translation>推定して新しいスタディに保存…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>With none ticked, all that the data allow. Choose the counts under Validate.</source>
   <translation>どれも選ばなければ、データから推定できるものすべてです。観測交通量は「現況再現」で選びます。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Fitted values</source>
   <translation>推定値</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Open the fitted study</source>
   <translation>推定後のスタディを開く</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Save the fitted study</source>
   <translation>推定後のスタディを保存</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Studies (*.json)</source>
   <translation>スタディ (*.json)</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Tollscape calibration</source>
   <translation>Tollscape のパラメータ推定</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Route θ</source>
   <translation>経路の θ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Value of time, {class}</source>
   <translation>時間価値（{class}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Constant, {class}, {slot}</source>
   <translation>定数（{class}、{slot}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Standard
error</source>
   <translation>標準
誤差</translation>
  </message>
  <message>
   <location filename="../../ui/dock/calibration_form.py" />
   <source>Opened {path}. Press Run to solve it.</source>
   <translation>{path} を開きました。「実行」で計算します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/charts.py" />
   <source>Charged distance (km)</source>
   <translation>課金距離（km）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/charts.py" />
   <source>Toll ({})</source>
   <translation>料金（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/charts.py" />
   <source>The gap of each scenario will be drawn here.</source>
   <translation>各シナリオのギャップをここに表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/charts.py" />
   <source>target</source>
   <translation>目標</translation>
  </message>
  <message>
   <location filename="../../ui/dock/charts.py" />
   <source>Iteration</source>
   <translation>反復回数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Length unit</source>
   <translation>長さの単位</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Islands</source>
   <translation>孤立部分</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Ends that nearly meet</source>
   <translation>わずかに離れた端点</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Trips with no route</source>
   <translation>経路のないトリップ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Dead ends on the expressway</source>
   <translation>高速道路の行き止まり</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Wrong-way ramps</source>
   <translation>逆向きのランプ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Roads that touch the expressway</source>
   <translation>高速道路に接する道路</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Ramp pairs with no expressway</source>
   <translation>高速道路を通らないランプペア</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Zones with no toll-free route</source>
   <translation>無料の経路がないゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Implausible speeds</source>
   <translation>不自然な速度</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Lengths unlike the geometry</source>
   <translation>ジオメトリと異なる長さ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Press Check network to look for faults before a run.</source>
   <translation>計算の前に「ネットワーク点検」で不備を探せます。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Click a finding to see it on the map.</source>
   <translation>指摘をクリックすると地図に表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>Nothing was found.</source>
   <translation>問題は見つかりませんでした。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/check_page.py" />
   <source>The findings layer has the rest.</source>
   <translation>残りは点検結果のレイヤにあります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Morning</source>
   <translation>朝の時間</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Departures</source>
   <translation>出発時刻</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Step</source>
   <translation>刻み</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>min</source>
   <translation>分</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>One time, such as 09:00, or times and shares, such as 08:30 0.4; 09:00 0.6</source>
   <translation>09:00 のような 1 つの時刻、または 08:30 0.4; 09:00 0.6 のような時刻と構成比</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>All classes</source>
   <translation>全車種</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Work starts at</source>
   <translation>始業時刻</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Peak pricing</source>
   <translation>ピーク課金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>hh:mm</source>
   <translation>hh:mm</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>The first and the last departure that pays. Blank: all morning.</source>
   <translation>課金する最初と最後の出発時刻です。空欄なら朝の全時間です。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Toll window</source>
   <translation>課金時間帯</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Outside it</source>
   <translation>時間帯の外</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>× the toll</source>
   <translation>× 料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Nothing</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Waiting-time toll</source>
   <translation>待ち時間比例課金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Lateness toll</source>
   <translation>遅刻確率比例課金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>System-optimal toll</source>
   <translation>システム最適課金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Add</source>
   <translation>追加</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>All tolled links</source>
   <translation>すべての有料リンク</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Link ids, with commas between them.</source>
   <translation>リンク ID をカンマで区切ります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>At links</source>
   <translation>対象リンク</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Value of time</source>
   <translation>時間価値</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>a minute</source>
   <translation>／分</translation>
  </message>
  <message>
   <location filename="../../ui/dock/commute_forms.py" />
   <source>Rate</source>
   <translation>単価</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Zones</source>
   <translation>ゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Layer</source>
   <translation>レイヤ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Zone id</source>
   <translation>ゾーン ID</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Node id</source>
   <translation>ノード ID</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Routes may pass a zone's node</source>
   <translation>経路はゾーンのノードを通過できる</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>With no zone layer, the OD table's zones are node ids.</source>
   <translation>ゾーンレイヤがない場合、OD 表のゾーンはノード ID です。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Each zone attaches to the node that it names.</source>
   <translation>各ゾーンは指定したノードに接続します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Each zone attaches to the nearest surface node.</source>
   <translation>各ゾーンは最寄りの一般道路のノードに接続します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>The standard deviation of the value of time's logarithm. 0 for none.</source>
   <translation>時間価値の対数の標準偏差です。0 ならばらつきなし。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>σ, in</source>
   <translation>σ、</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>segments</source>
   <translation>区分</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Value spread</source>
   <translation>時間価値の分布</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>OD table</source>
   <translation>OD 表</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Origin</source>
   <translation>発ゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Destination</source>
   <translation>着ゾーン</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>OMX matrix</source>
   <translation>OMX の行列</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Value of time
({}/min)</source>
   <translation>時間価値
（{}/分）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>PCE
(PCU/veh)</source>
   <translation>換算係数
（PCU/台）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Demand
(× table)</source>
   <translation>需要
（× 表）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Trips of "{}" over all slots. Blank fields are found by name.</source>
   <translation>「{}」の全時間帯のトリップです。空欄のフィールドは名前で探します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Its time is worth {amount:,.6g} {currency} an hour.</source>
   <translation>時間価値は 1 時間あたり {amount:,.6g} {currency} です。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>class</source>
   <translation>車種</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Time slots</source>
   <translation>時間帯</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>The constant is how much travellers dislike the slot, in minutes of travel. Give shares only to fix the slots, with a slot θ of 0.</source>
   <translation>定数は、その時間帯の不効用を走行時間（分）で表したものです。構成比は、時間帯の θ を 0 にして時間帯を固定するときだけ指定します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Length
(h)</source>
   <translation>長さ
（時間）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Constant
(min)</source>
   <translation>定数
（分）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Fixed share
(0 to 1)</source>
   <translation>固定構成比
（0～1）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>slot</source>
   <translation>時間帯</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Slot choice of the selected class</source>
   <translation>選択中の車種の時間帯選択</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Columns: origin, destination, slot, constant_min.</source>
   <translation>列: origin、destination、slot、constant_min。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>These replace the slots' own values.</source>
   <translation>時間帯の値に代えて使います。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Constants by OD pair</source>
   <translation>OD ペア別の定数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Constant (min)</source>
   <translation>定数（分）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>Share (0 to 1)</source>
   <translation>構成比（0～1）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/demand_page.py" />
   <source>OD table column</source>
   <translation>OD 表の列</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dialogs.py" />
   <source>The study has changes that are not saved. Discard them?</source>
   <translation>スタディに保存していない変更があります。破棄しますか？</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dialogs.py" />
   <source>Export to a folder</source>
   <translation>エクスポート先フォルダ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Network</source>
   <translation>道路網</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Demand</source>
   <translation>需要</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Tolls</source>
   <translation>料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Results</source>
   <translation>結果</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Appraise</source>
   <translation>評価</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Optimise</source>
   <translation>最適化</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Check</source>
   <translation>点検</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Cancel</source>
   <translation>キャンセル</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Run</source>
   <translation>実行</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Check network</source>
   <translation>ネットワーク点検</translation>
  </message>
  <message>
   <location filename="../../ui/dock/dock.py" />
   <source>Export</source>
   <translation>エクスポート</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Run the study, with a static model, to see its effects here.</source>
   <translation>静的モデルでスタディを計算すると、効果をここに表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Maps and tables</source>
   <translation>地図と表</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Map</source>
   <translation>地図</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Open table</source>
   <translation>表を開く</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Write the report…</source>
   <translation>レポートを出力…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Indicators, over all slots</source>
   <translation>指標（全時間帯）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Net gain a trip ({currency})</source>
   <translation>1 トリップの純便益（{currency}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Toll paid a trip ({currency})</source>
   <translation>1 トリップの支払料金（{currency}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>CO₂ (kg a km)</source>
   <translation>CO₂（kg/km）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>NOx (kg a km)</source>
   <translation>NOx（kg/km）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>As on the Results tab</source>
   <translation>「結果」タブと同じ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Indicators by class and slot</source>
   <translation>車種・時間帯別の指標</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Indicators by road type</source>
   <translation>道路種別の指標</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Distances on the expressway</source>
   <translation>高速道路の利用距離</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Trips by number of entries</source>
   <translation>流入回数別のトリップ数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Shift between slots, by OD pair</source>
   <translation>OD ペア別の時間帯の転換</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>veh h</source>
   <translation>台・時</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>veh km</source>
   <translation>台キロ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Write the report</source>
   <translation>レポートを出力</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>The report's tables will replace {file}. Go on?</source>
   <translation>レポートの表が {file} を上書きします。続けますか？</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Wrote {files} in {folder}</source>
   <translation>{folder} に {files} を出力しました</translation>
  </message>
  <message>
   <location filename="../../ui/dock/effects_form.py" />
   <source>Tollscape report</source>
   <translation>Tollscape のレポート</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Emissions of the selected class</source>
   <translation>選択中の車種の排出量</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Car or truck, by its PCE</source>
   <translation>換算係数に応じて乗用車か貨物車</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Edited</source>
   <translation>編集済み</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Curves</source>
   <translation>排出係数式</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Form</source>
   <translation>式の形</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>The formula times the factor is grams a km, at v km/h.</source>
   <translation>式に係数を掛けた値が、速度 v km/h での排出量（g/km）です。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Min v</source>
   <translation>v の下限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Max v</source>
   <translation>v の上限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/emissions_form.py" />
   <source>Factor</source>
   <translation>係数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/engine_note.py" />
   <source>Engine: compiled (numba), in a process of its own</source>
   <translation>エンジン: 高速（numba、別プロセス）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/engine_note.py" />
   <source>Engine: NumPy.</source>
   <translation>エンジン: NumPy。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/engine_note.py" />
   <source>Get the faster one…</source>
   <translation>高速なエンジンを使うには…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/engine_note.py" />
   <source>With numba, Tollscape solves several times faster and gives the same answers. Install it as below (on Windows, in the OSGeo4W Shell), and restart QGIS. On Debian or Ubuntu, install the package python3-numba instead.

{command}</source>
   <translation>numba があると、Tollscape は同じ答えを数倍速く求めます。次のコマンドでインストールし（Windows では OSGeo4W Shell で実行）、QGIS を再起動してください。Debian や Ubuntu では、代わりにパッケージ python3-numba をインストールします。

{command}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/engine_note.py" />
   <source>TOLLSCAPE_KERNELS is set to numpy. Remove it in Settings &gt; Options &gt; System, and restart QGIS.</source>
   <translation>TOLLSCAPE_KERNELS が numpy になっています。設定 &gt; オプション &gt; システムで削除し、QGIS を再起動してください。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/engine_note.py" />
   <source>The compiled engine would not start ({failure}), so NumPy is used. The answers are the same. Install numba again, or set TOLLSCAPE_PYTHON to QGIS's Python in Settings &gt; Options &gt; System. Then restart QGIS.</source>
   <translation>高速エンジンを起動できなかったため（{failure}）、NumPy を使います。答えは同じです。numba をインストールし直すか、設定 &gt; オプション &gt; システムで TOLLSCAPE_PYTHON に QGIS の Python を指定し、QGIS を再起動してください。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>{} does not exist. Choose the layer again, or restore the file.</source>
   <translation>{} がありません。レイヤを選び直すか、ファイルを戻してください。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>New</source>
   <translation>新規</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Open…</source>
   <translation>開く…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Save…</source>
   <translation>保存…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Bay city</source>
   <translation>湾岸都市</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Ring and radials</source>
   <translation>環状・放射道路</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>One link in the morning peak</source>
   <translation>朝ピークの単一リンク</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Open example</source>
   <translation>サンプルを開く</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Open a study</source>
   <translation>スタディを開く</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Save the study</source>
   <translation>スタディを保存</translation>
  </message>
  <message>
   <location filename="../../ui/dock/file_bar.py" />
   <source>Saved {}</source>
   <translation>{} を保存しました</translation>
  </message>
  <message>
   <location filename="../../ui/dock/form.py" />
   <source>Tables (*.csv *.txt *.tsv *.dbf *.gpkg *.xlsx);;All files (*)</source>
   <translation>表 (*.csv *.txt *.tsv *.dbf *.gpkg *.xlsx);;すべてのファイル (*)</translation>
  </message>
  <message>
   <location filename="../../ui/dock/grid.py" />
   <source>Remove</source>
   <translation>削除</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Logit (stochastic equilibrium)</source>
   <translation>ロジット（確率的利用者均衡）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>User equilibrium</source>
   <translation>利用者均衡</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Diversion curve, in equilibrium</source>
   <translation>転換率内生化均衡</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Incremental (not an equilibrium)</source>
   <translation>分割配分（均衡ではない）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>System optimum (ignores tolls)</source>
   <translation>システム最適（料金を考慮しない）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Commute (departure times and queues)</source>
   <translation>通勤（出発時刻と待ち行列）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Model parameters</source>
   <translation>モデルのパラメータ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>per min</source>
   <translation>／分</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Slot θ (0 fixes slots)</source>
   <translation>時間帯の θ（0 で固定）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Entries a trip</source>
   <translation>1 トリップの流入回数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>at most</source>
   <translation>回まで</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Curve a</source>
   <translation>転換率 a</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>θ = a × km^b</source>
   <translation>θ = a × km^b</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Curve b</source>
   <translation>転換率 b</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>θ is per min</source>
   <translation>θ は 1 分あたり</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Curve c</source>
   <translation>転換率 c</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>ψ = c × ln km + d</source>
   <translation>ψ = c × ln km + d</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Curve d</source>
   <translation>転換率 d</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Leaving early, β</source>
   <translation>早い出発 β</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Being late, γ</source>
   <translation>遅刻 γ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>if certain</source>
   <translation>確実な場合</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Driving</source>
   <translation>走行時間</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>per min, on top of β</source>
   <translation>／分（β に加算）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Spread of time</source>
   <translation>時間のばらつき</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>× the time</source>
   <translation>× 所要時間</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Route scale</source>
   <translation>経路のスケール</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>1 or more</source>
   <translation>1 以上</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Routes an OD pair</source>
   <translation>OD ペアの経路数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Cost of distance</source>
   <translation>距離の費用</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>min/km</source>
   <translation>分/km</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Target gap</source>
   <translation>目標ギャップ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>relative</source>
   <translation>相対値</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Congested, if need be</source>
   <translation>必要なら混雑時</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Free flow</source>
   <translation>自由走行時</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Routes from times</source>
   <translation>経路の基準時間</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Shares loaded</source>
   <translation>分割比</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>sum 1</source>
   <translation>合計 1</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Delay curves</source>
   <translation>リンクコスト関数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>BPR</source>
   <translation>BPR</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Davidson</source>
   <translation>Davidson</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>QV</source>
   <translation>QV</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Alpha and beta are on the Network tab.</source>
   <translation>α と β は「道路網」タブにあります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>J</source>
   <translation>J</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Volume/capacity</source>
   <translation>混雑度</translation>
  </message>
  <message>
   <location filename="../../ui/dock/model_form.py" />
   <source>Speed (× free)</source>
   <translation>速度（× 自由速度）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>By departure time</source>
   <translation>出発時刻別</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>Capacity is the rate of departures at which the busiest link begins to queue.</source>
   <translation>容量は、最も混むリンクで待ち行列ができ始める出発台数です。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>Before: {before}. After: {after}.</source>
   <translation>実施前: {before}。実施後: {after}。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>Departures
(veh/{step} min)</source>
   <translation>出発台数
（台/{step} 分）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>Travel time
(min)</source>
   <translation>所要時間
（分）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>Mean toll
({money})</source>
   <translation>平均料金
（{money}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>before</source>
   <translation>実施前</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>after</source>
   <translation>実施後</translation>
  </message>
  <message>
   <location filename="../../ui/dock/morning_box.py" />
   <source>capacity</source>
   <translation>容量</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Arterial</source>
   <translation>一般道路</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Connector</source>
   <translation>接続リンク</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Expressway</source>
   <translation>高速道路</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Ramp</source>
   <translation>ランプ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Leave out</source>
   <translation>除外</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Add a road layer</source>
   <translation>道路レイヤを追加</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Study</source>
   <translation>スタディ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Name</source>
   <translation>名前</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Currency</source>
   <translation>通貨</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Layer {}</source>
   <translation>レイヤ {}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Roads</source>
   <translation>道路</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>per lane</source>
   <translation>車線あたり</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>From node</source>
   <translation>起点ノード</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>If blank, the lines' ends make the nodes.</source>
   <translation>空欄なら、線の端点からノードを作ります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>To node</source>
   <translation>終点ノード</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Direction</source>
   <translation>方向</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>1, yes or F: as drawn. −1 or T: against it. 0, no or B: both ways.</source>
   <translation>1、yes、F: 描画方向。−1、T: 逆方向。0、no、B: 両方向。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Length</source>
   <translation>長さ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>If blank, it is measured.</source>
   <translation>空欄なら、線から測ります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Free speed</source>
   <translation>自由速度</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>or free time</source>
   <translation>または所要時間</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Wins over the speed.</source>
   <translation>速度より優先します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Capacity</source>
   <translation>容量</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>PCU/h</source>
   <translation>PCU/時</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>In one direction.</source>
   <translation>片方向あたりです。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Lanes</source>
   <translation>車線数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>In one direction. Used if capacity is per lane.</source>
   <translation>片方向あたりです。容量が車線あたりのときに使います。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>right</source>
   <translation>右側</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>left</source>
   <translation>左側</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Traffic keeps</source>
   <translation>通行する側</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Road types</source>
   <translation>道路種別</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Field</source>
   <translation>フィールド</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>With no value</source>
   <translation>値がないとき</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>None</source>
   <translation>なし</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>OpenStreetMap types, speeds and capacities</source>
   <translation>OpenStreetMap の種別・速度・容量</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Preset</source>
   <translation>プリセット</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>More fields</source>
   <translation>その他のフィールド</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Link id</source>
   <translation>リンク ID</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>BPR alpha</source>
   <translation>BPR の α</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>BPR beta</source>
   <translation>BPR の β</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Link toll</source>
   <translation>リンク料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Closed to classes</source>
   <translation>通行禁止の車種</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Columns: node id, x and y. Draws the links that have no geometry.</source>
   <translation>列: ノード ID、x、y。ジオメトリのないリンクを描きます。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Node positions</source>
   <translation>ノードの位置</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Join ends within</source>
   <translation>端点をつなぐ距離</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>m</source>
   <translation>m</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Join lines at shared vertices</source>
   <translation>共有する頂点で線を接続する</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Separate fields for AB and BA</source>
   <translation>AB・BA 方向別のフィールド</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Speed</source>
   <translation>速度</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Time</source>
   <translation>時間</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Where a value is missing</source>
   <translation>値がないときの既定値</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Direction: 1 as drawn, 0 both ways. Blank alpha is 0.48, and beta 2.82.</source>
   <translation>方向: 1 は描画方向、0 は両方向。空欄の α は 0.48、β は 2.82 です。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Value</source>
   <translation>値</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Treat as</source>
   <translation>扱い</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>(blank)</source>
   <translation>（空欄）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Tariffs apply to expressways and ramps. Mark which roads those are.</source>
   <translation>料金は高速道路とランプに適用します。該当する道路を指定してください。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Speed ({})</source>
   <translation>速度（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Capacity (PCU/h)</source>
   <translation>容量（PCU/時）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Conn.</source>
   <translation>接続</translation>
  </message>
  <message>
   <location filename="../../ui/dock/network_page.py" />
   <source>Expwy</source>
   <translation>高速</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Fields</source>
   <translation>フィールド</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Blank fields are found by name.</source>
   <translation>空欄のフィールドは名前で探します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Bearing</source>
   <translation>方位</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Count</source>
   <translation>観測値</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Entry node</source>
   <translation>入口ノード</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Exit node</source>
   <translation>出口ノード</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>By expressway</source>
   <translation>高速道路利用</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>By surface roads</source>
   <translation>一般道路利用</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Multiply by</source>
   <translation>倍率</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Reach (m)</source>
   <translation>探索距離（m）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/observed_picker.py" />
   <source>Smoothing (trips)</source>
   <translation>平滑化（トリップ）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Find the best tariff</source>
   <translation>最良の料金を探索</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Frontier</source>
   <translation>フロンティア</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Sweep</source>
   <translation>感度分析</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Make it a scenario</source>
   <translation>シナリオにする</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Tollscape search</source>
   <translation>Tollscape の料金探索</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>earlier {}</source>
   <translation>以前の{}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Effort</source>
   <translation>探索の規模</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>blank: on this computer</source>
   <translation>空欄: このコンピュータで計算</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Starts</source>
   <translation>初期値の数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Most iterations</source>
   <translation>反復回数の上限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Dask scheduler</source>
   <translation>Dask スケジューラ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Trade-offs</source>
   <translation>トレードオフ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>from</source>
   <translation>下限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>to</source>
   <translation>上限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Against</source>
   <translation>比べる目的</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Vary</source>
   <translation>変える項目</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Click a point to make it a scenario and map it.</source>
   <translation>点をクリックすると、シナリオにして地図に表示します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>The best so far</source>
   <translation>現時点の最良</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>The best found</source>
   <translation>見つかった最良</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>The closest found</source>
   <translation>制約に最も近いもの</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>frontier {}</source>
   <translation>フロンティア {}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>sweep {}</source>
   <translation>感度分析 {}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Total time (veh min)</source>
   <translation>総走行時間（台・分）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Revenue ({})</source>
   <translation>料金収入（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Change in surplus ({})</source>
   <translation>余剰の変化（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Change in welfare ({})</source>
   <translation>社会的余剰の変化（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>CO2 (kg)</source>
   <translation>CO2（kg）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/optimize_page.py" />
   <source>Greatest expressway v/c</source>
   <translation>高速道路の最大混雑度</translation>
  </message>
  <message>
   <location filename="../../ui/dock/reading_options.py" />
   <source>How to read the file</source>
   <translation>ファイルの読み方</translation>
  </message>
  <message>
   <location filename="../../ui/dock/reading_options.py" />
   <source>Sheet, layer or OMX lookup</source>
   <translation>シート、レイヤ、OMX ルックアップ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/reading_options.py" />
   <source>Encoding</source>
   <translation>文字コード</translation>
  </message>
  <message>
   <location filename="../../ui/dock/reading_options.py" />
   <source>Decimal mark</source>
   <translation>小数点</translation>
  </message>
  <message>
   <location filename="../../ui/dock/reading_options.py" />
   <source>detect</source>
   <translation>自動判定</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>No results yet. Press Run, or open an example.</source>
   <translation>結果はまだありません。「実行」を押すか、サンプルを開いてください。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Show</source>
   <translation>表示</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Play</source>
   <translation>再生</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Play the morning in the temporal controller.</source>
   <translation>時系列コントローラで朝の推移を再生します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>minus</source>
   <translation>比較対象</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Totals</source>
   <translation>集計</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Shapefiles…</source>
   <translation>シェープファイル…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>GeoPackage…</source>
   <translation>GeoPackage…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>CSV…</source>
   <translation>CSV…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>{} (not converged)</source>
   <translation>{}（未収束）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Congestion</source>
   <translation>混雑度</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Difference between scenarios</source>
   <translation>シナリオ間の差</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>All, in PCU</source>
   <translation>全車種（PCU）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Revenue
({})</source>
   <translation>料金収入
（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Time
(veh h)</source>
   <translation>走行時間
（台・時）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Delay
(veh h)</source>
   <translation>遅れ
（台・時）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Late
(veh)</source>
   <translation>遅刻
（台）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Entries
(veh)</source>
   <translation>流入
（台）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/results_page.py" />
   <source>Surplus
(h)</source>
   <translation>余剰
（時間）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Search</source>
   <translation>探索</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Descent from several starts</source>
   <translation>複数の初期値からの降下法</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Every pattern</source>
   <translation>全パターン</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>For</source>
   <translation>目的</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>By</source>
   <translation>方法</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Varying</source>
   <translation>対象シナリオ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Fill in the amounts to vary. For set levels, type 0; 300; 500 under From.</source>
   <translation>変える項目に範囲を入力します。水準で指定するには「下限」に 0; 300; 500 と入力します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Constraints</source>
   <translation>制約</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Revenue at least</source>
   <translation>料金収入の下限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>… or share of the most (0–1)</source>
   <translation>…または最大収入比（0～1）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Expressway v/c at most</source>
   <translation>高速道路の混雑度の上限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Order of slots</source>
   <translation>時間帯の順序</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Least total time</source>
   <translation>総走行時間の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Most revenue</source>
   <translation>料金収入の最大化</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Most consumer surplus</source>
   <translation>消費者余剰の最大化</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Most welfare (surplus + revenue)</source>
   <translation>社会的余剰の最大化（余剰＋収入）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Least CO2</source>
   <translation>CO2 の最小化</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Least delay</source>
   <translation>遅れの最小化</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Redemption</source>
   <translation>償還</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Cost per km</source>
   <translation>1 km あたり事業費</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Route (km)</source>
   <translation>延長（km）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Interest a year (4% is 0.04)</source>
   <translation>年利（4% は 0.04）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Years</source>
   <translation>償還年数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Share of the day (0–1)</source>
   <translation>1 日に占める割合（0～1）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>The modelled hours must earn {amount:,.0f} {currency} a day.</source>
   <translation>対象時間には 1 日あたり {amount:,.0f} {currency} の収入が必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/search_form.py" />
   <source>Fill in all five to set a floor on the revenue.</source>
   <translation>5 項目すべてを入力すると、料金収入の下限になります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Who uses this road</source>
   <translation>この道路の利用者</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Pick a link or ramp on the map</source>
   <translation>地図でリンクかランプを選ぶ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Both directions</source>
   <translation>両方向</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Click the side that the traffic is on. Shift-click adds a link.</source>
   <translation>交通が流れる側をクリックします。Shift＋クリックでリンクを追加します。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Its users</source>
   <translation>利用者</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>All OD pairs</source>
   <translation>すべての OD ペア</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Export…</source>
   <translation>エクスポート…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Run the study first, so that its links are on the map.</source>
   <translation>先にスタディを計算して、リンクを地図に表示してください。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>There is no link here. Click closer to one.</source>
   <translation>ここにリンクはありません。もっと近くをクリックしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Tollscape link selection</source>
   <translation>Tollscape の利用者分析</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>The map shows the users of the selected road.</source>
   <translation>選んだ道路の利用者を地図に表示しています。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>{vehicles:,.0f} vehicles pass {links}. The largest OD pairs:</source>
   <translation>{links} を {vehicles:,.0f} 台が通ります。主な OD ペア:</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Share</source>
   <translation>構成比</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Its OD pairs: {view}</source>
   <translation>利用者の OD ペア: {view}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/selection_form.py" />
   <source>Road users: {view}</source>
   <translation>道路の利用者: {view}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/source_picker.py" />
   <source>Open a file</source>
   <translation>ファイルを開く</translation>
  </message>
  <message>
   <location filename="../../ui/dock/source_picker.py" />
   <source>QGIS cannot open {}.</source>
   <translation>QGIS で {} を開けません。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>For one class, filled cells replace those for all classes.</source>
   <translation>車種を選んだ場合、入力したセルが全車種の値に代わります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Distance bands</source>
   <translation>距離帯</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Leave the last limit blank: that band takes all longer trips.</source>
   <translation>最後の上限は空欄にします。それより長いトリップはすべてその距離帯になります。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Amounts and factors</source>
   <translation>料金と係数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Tolls of single ramp pairs</source>
   <translation>ランプペア別の料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Columns: entry, exit and toll; slot and class are optional.</source>
   <translation>列: entry、exit、toll。slot と class は省略できます。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Table</source>
   <translation>表</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Tariff for all classes</source>
   <translation>全車種の料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Exceptions for {}</source>
   <translation>{} の例外</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Base ({})</source>
   <translation>基本料金（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Rate ({}/km)</source>
   <translation>単価（{}/km）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Tax (%)</source>
   <translation>税（%）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Round to ({})</source>
   <translation>丸め単位（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Floor ({})</source>
   <translation>下限（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Cap ({})</source>
   <translation>上限（{}）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Factor (×)</source>
   <translation>係数（×）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Link tolls (×)</source>
   <translation>リンク料金（×）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>{} (×)</source>
   <translation>{}（×）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>All slots</source>
   <translation>全時間帯</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Amount</source>
   <translation>値</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tariff_form.py" />
   <source>Up to
(km)</source>
   <translation>上限
（km）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tolls_page.py" />
   <source>Scenarios (the first is the baseline)</source>
   <translation>シナリオ（最初が基準ケース）</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tolls_page.py" />
   <source>Use a preset</source>
   <translation>プリセットを使う</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tolls_page.py" />
   <source>scenario</source>
   <translation>シナリオ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tradeoff_chart.py" />
   <source>feasible</source>
   <translation>制約を
満たす</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tradeoff_chart.py" />
   <source>not
feasible</source>
   <translation>制約を
満たさない</translation>
  </message>
  <message>
   <location filename="../../ui/dock/tradeoff_chart.py" />
   <source>baseline</source>
   <translation>基準</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Ramp-pair survey</source>
   <translation>ランプ間調査</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>This model alone</source>
   <translation>このモデルのみ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Beside logit</source>
   <translation>ロジットと比較</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Beside equilibrium</source>
   <translation>利用者均衡と比較</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Beside diversion</source>
   <translation>転換率内生化と比較</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Beside incremental</source>
   <translation>分割配分と比較</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Beside system optimum</source>
   <translation>システム最適と比較</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Beside another study…</source>
   <translation>別のスタディと比較…</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Agreement</source>
   <translation>再現性</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Open as a page</source>
   <translation>ページで開く</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>GEH map of</source>
   <translation>GEH の地図</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Compare with a study</source>
   <translation>比較するスタディ</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Tollscape validation</source>
   <translation>Tollscape の現況再現</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Entries / survey</source>
   <translation>流入台数／調査</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Mean km / survey</source>
   <translation>平均距離（km）／調査</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>The baseline was compared with the observations.</source>
   <translation>基準ケースを観測値と比較しました。</translation>
  </message>
  <message>
   <location filename="../../ui/dock/validation_form.py" />
   <source>Counts: {model}</source>
   <translation>観測交通量: {model}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Base</source>
   <translation>基本料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Per km</source>
   <translation>距離単価</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Floor</source>
   <translation>下限料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Cap</source>
   <translation>上限料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Band prices</source>
   <translation>距離帯の料金</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Slot factor</source>
   <translation>時間帯の係数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Link-toll factor</source>
   <translation>リンク料金の係数</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>× {}</source>
   <translation>× {}</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Window from</source>
   <translation>課金の開始</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>Window to</source>
   <translation>課金の終了</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>From</source>
   <translation>下限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>To</source>
   <translation>上限</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>By
slot</source>
   <translation>時間帯
別</translation>
  </message>
  <message>
   <location filename="../../ui/dock/variable_grid.py" />
   <source>By
class</source>
   <translation>車種
別</translation>
  </message>
  <message>
   <location filename="../../ui/draft.py" />
   <source>Choose the road layer, on the Network tab.</source>
   <translation>「道路網」タブで道路レイヤを選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/draft.py" />
   <source>Choose the OD table of class "{}", on the Demand tab.</source>
   <translation>「需要」タブで車種「{}」の OD 表を選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/draft.py" />
   <source>The zone layer was removed. Choose another, or the blank entry.</source>
   <translation>ゾーンレイヤが削除されました。別のレイヤか空欄を選んでください。</translation>
  </message>
  <message>
   <location filename="../../ui/draft.py" />
   <source>The data of layer "{}" is missing. Repair its data source.</source>
   <translation>レイヤ「{}」のデータがありません。データソースを修復してください。</translation>
  </message>
  <message>
   <location filename="../../ui/draft.py" />
   <source>Reading the layers</source>
   <translation>レイヤを読み込み中</translation>
  </message>
  <message>
   <location filename="../../ui/headless.py" />
   <source>The roads have no geometry, so there is nothing to map.</source>
   <translation>道路にジオメトリがないため、地図にできません。</translation>
  </message>
  <message>
   <location filename="../../ui/headless.py" />
   <source>Error: {error}</source>
   <translation>エラー: {error}</translation>
  </message>
  <message>
   <location filename="../../ui/headless.py" />
   <source>Open {project} in QGIS, or look at {picture}</source>
   <translation>{project} を QGIS で開くか、{picture} をご覧ください</translation>
  </message>
  <message>
   <location filename="../../ui/libraries.py" />
   <source>This QGIS lacks Python packages. On Debian or Ubuntu, run: sudo apt install {}</source>
   <translation>この QGIS には必要な Python パッケージがありません。Debian や Ubuntu では次を実行してください: sudo apt install {}</translation>
  </message>
  <message>
   <location filename="../../ui/maps/appraisal_layers.py" />
   <source>Its users; 1 mm is {vehicles:,g} vehicles</source>
   <translation>利用者（1 mm は {vehicles:,g} 台）</translation>
  </message>
  <message>
   <location filename="../../ui/maps/appraisal_layers.py" />
   <source>Selected</source>
   <translation>選択したリンク</translation>
  </message>
  <message>
   <location filename="../../ui/maps/backdrop.py" />
   <source>{} data</source>
   <translation>{} のデータ</translation>
  </message>
  <message>
   <location filename="../../ui/maps/findings.py" />
   <source>Network check</source>
   <translation>ネットワーク点検</translation>
  </message>
  <message>
   <location filename="../../ui/maps/layers.py" />
   <source>{} results</source>
   <translation>{} の結果</translation>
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
   <location filename="../../ui/messages.py" />
   <source>Show all {}</source>
   <translation>{} 件すべて表示</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>toll,road,traffic,assignment,transport</source>
   <translation>料金,道路,交通,配分,交通計画,toll,traffic</translation>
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
   <source>Folder of results</source>
   <translation>結果のフォルダ</translation>
  </message>
  <message>
   <location filename="../../ui/processing/algorithm.py" />
   <source>The study file holds the fields, classes, slots, model and tariffs; Save in the Tollscape dock writes one. A layer chosen here replaces the study's own, and needs the same fields.</source>
   <translation>スタディファイルにはフィールド、車種、時間帯、モデル、料金が入っており、Tollscape パネルの「保存」で作れます。ここで選んだレイヤはスタディのものに代わるため、同じフィールドが必要です。</translation>
  </message>
  <message>
   <location filename="../../ui/processing/call.py" />
   <source>{parameter}: there is no "{name}". {advice}</source>
   <translation>{parameter}: 「{name}」はありません。{advice}</translation>
  </message>
  <message>
   <location filename="../../ui/processing/call.py" />
   <source>The compiled engine would not start ({}), so NumPy was used.</source>
   <translation>高速エンジンを起動できなかったため（{}）、NumPy を使いました。</translation>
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
   <source>Scenario (blank: the baseline)</source>
   <translation>シナリオ（空欄: 基準ケース）</translation>
  </message>
  <message>
   <location filename="../../ui/processing/inspecting.py" />
   <source>Number of ramp pairs</source>
   <translation>ランプペアの数</translation>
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
   <source>Slot to map (blank: the busiest)</source>
   <translation>地図にする時間帯（空欄: 最も混む時間帯）</translation>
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
   <location filename="../../ui/processing/reading.py" />
   <source>Report</source>
   <translation>レポート</translation>
  </message>
  <message>
   <location filename="../../ui/processing/reading.py" />
   <source>Format</source>
   <translation>形式</translation>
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
   <location filename="../../ui/processing/solving.py" />
   <source>Feasible</source>
   <translation>制約を満たす</translation>
  </message>
  <message>
   <location filename="../../ui/runner.py" />
   <source>Tollscape run</source>
   <translation>Tollscape の計算</translation>
  </message>
  <message>
   <location filename="../../ui/runner.py" />
   <source>Tollscape network check</source>
   <translation>Tollscape のネットワーク点検</translation>
  </message>
  <message>
   <location filename="../../ui/runner.py" />
   <source>Exported to {}</source>
   <translation>{} にエクスポートしました</translation>
  </message>
  <message>
   <location filename="../../ui/runner.py" />
   <source>Tollscape export</source>
   <translation>Tollscape のエクスポート</translation>
  </message>
  <message>
   <location filename="../../ui/runner.py" />
   <source>Tollscape difference map</source>
   <translation>Tollscape の差分図</translation>
  </message>
  <message>
   <location filename="../../ui/runner.py" />
   <source>Cancelled. Earlier results are unchanged.</source>
   <translation>キャンセルしました。以前の結果はそのままです。</translation>
  </message>
  <message>
   <location filename="../../ui/runner.py" />
   <source>Every scenario converged, and every trip is accounted for.</source>
   <translation>すべてのシナリオが収束し、トリップの漏れもありません。</translation>
  </message>
  <message>
   <location filename="../../ui/snapshots.py" />
   <source>Layer "{}"</source>
   <translation>レイヤ「{}」</translation>
  </message>
  <message>
   <location filename="../../ui/task.py" />
   <source>Out of memory. Close other programs, or use fewer zones or slots.</source>
   <translation>メモリが足りません。ほかのプログラムを閉じるか、ゾーンや時間帯を減らしてください。</translation>
  </message>
  <message>
   <location filename="../../ui/task.py" />
   <source>Something unforeseen went wrong ({}). The Log Messages panel has the details.</source>
   <translation>予期しないエラーが起きました（{}）。詳細はログメッセージパネルにあります。</translation>
  </message>
 </context>
</TS>
