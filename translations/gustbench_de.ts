<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Examples</name>
    <message>
        <source>Sine 0.5 Hz</source>
        <translation>Sinus 0.5 Hz</translation>
    </message>
    <message>
        <source>Slow enough for the static transfer function.</source>
        <translation>Langsam genug für die statische Übertragungsfunktion.</translation>
    </message>
    <message>
        <source>Sine 2.5 Hz, compensated</source>
        <translation>Sinus 2.5 Hz, kompensiert</translation>
    </message>
    <message>
        <source>Without compensation, a quarter of this amplitude arrives.</source>
        <translation>Ohne Kompensation kommt ein Viertel dieser Amplitude an.</translation>
    </message>
    <message>
        <source>IEC gust, 2 s peak</source>
        <translation>IEC-Böe, Spitze 2 s</translation>
    </message>
    <message>
        <source>After Neuhaus (2022), section 3.2.</source>
        <translation>Nach Neuhaus (2022), Abschnitt 3.2.</translation>
    </message>
    <message>
        <source>IEC gust, 0.5 s peak</source>
        <translation>IEC-Böe, Spitze 0.5 s</translation>
    </message>
    <message>
        <source>It comes out damped and late. Learn it.</source>
        <translation>Sie kommt gedämpft und verspätet an. Das Lernen behebt das.</translation>
    </message>
    <message>
        <source>Steps of 3 m/s</source>
        <translation>Sprünge von 3 m/s</translation>
    </message>
    <message>
        <source>Turbulence protocol</source>
        <translation>Turbulenzprotokoll</translation>
    </message>
    <message>
        <source>After Neuhaus (2022), chapter 4. The cascade is complete about 100 meshes downstream.</source>
        <translation>Nach Neuhaus (2022), Kapitel 4. Die Kaskade ist etwa 100 Maschenweiten stromab voll entwickelt.</translation>
    </message>
    <message>
        <source>Turbulence with the fan</source>
        <translation>Turbulenz mit dem Gebläse</translation>
    </message>
    <message>
        <source>The fan adds scales larger than the tunnel, after Neuhaus (2022), chapter 4.</source>
        <translation>Das Gebläse fügt Skalen hinzu, die größer als der Windkanal sind, nach Neuhaus (2022), Kapitel 4.</translation>
    </message>
    <message>
        <source>White noise in angle</source>
        <translation>Weißes Rauschen im Winkel</translation>
    </message>
    <message>
        <source>More energy where the flow damps, after Neuhaus (2022), section 3.3.</source>
        <translation>Mehr Energie, wo die Strömung dämpft, nach Neuhaus (2022), Abschnitt 3.3.</translation>
    </message>
    <message>
        <source>Kaimal, class C</source>
        <translation>Kaimal, Klasse C</translation>
    </message>
    <message>
        <source>Ten minutes at full scale pass in 12 s.</source>
        <translation>Zehn Minuten im Originalmaßstab vergehen in 12 s.</translation>
    </message>
    <message>
        <source>Wind for a power curve</source>
        <translation>Wind für eine Leistungskurve</translation>
    </message>
    <message>
        <source>Crosses the turbine&apos;s partial load often; the Langevin curve firms up as it runs.</source>
        <translation>Durchläuft oft den Teillastbereich der Anlage; die Langevin-Kurve festigt sich während des Laufs.</translation>
    </message>
    <message>
        <source>Intermittent turbulence</source>
        <translation>Intermittente Turbulenz</translation>
    </message>
    <message>
        <source>Gust in turbulence</source>
        <translation>Böe in Turbulenz</translation>
    </message>
    <message>
        <source>Sweep, then gusts</source>
        <translation>Gleitsinus, dann Böen</translation>
    </message>
    <message>
        <source>Sine in shear</source>
        <translation>Sinus in Scherung</translation>
    </message>
    <message>
        <source>Double-random rotation</source>
        <translation>Doppelt zufällige Rotation</translation>
    </message>
    <message>
        <source>The classic mode for high Reynolds numbers.</source>
        <translation>Die klassische Betriebsart für hohe Reynolds-Zahlen.</translation>
    </message>
    <message>
        <source>Random flapping</source>
        <translation>Zufälliges Pendeln</translation>
    </message>
    <message>
        <source>Danfoss fan over Modbus RTU</source>
        <translation>Danfoss-Gebläse über Modbus RTU</translation>
    </message>
    <message>
        <source>ABB fan over Modbus TCP</source>
        <translation>ABB-Gebläse über Modbus TCP</translation>
    </message>
    <message>
        <source>40 shafts on two virtual CAN buses</source>
        <translation>40 Wellen an zwei virtuellen CAN-Bussen</translation>
    </message>
    <message>
        <source>External controller on a serial line</source>
        <translation>Externe Steuerung an serieller Leitung</translation>
    </message>
    <message>
        <source>External controller over TCP</source>
        <translation>Externe Steuerung über TCP</translation>
    </message>
    <message>
        <source>External controller over UDP</source>
        <translation>Externe Steuerung über UDP</translation>
    </message>
    <message>
        <source>Applied Motion grid on RS-485</source>
        <translation>Applied-Motion-Gitter an RS-485</translation>
    </message>
    <message>
        <source>Applied Motion grid over TCP</source>
        <translation>Applied-Motion-Gitter über TCP</translation>
    </message>
    <message>
        <source>Applied Motion grid and traverse over UDP</source>
        <translation>Applied-Motion-Gitter und -Traverse über UDP</translation>
    </message>
    <message>
        <source>LabJack T7 for signals, fan and trigger</source>
        <translation>LabJack T7 für Signale, Gebläse und Trigger</translation>
    </message>
    <message>
        <source>NI-DAQmx for signals, fan and trigger</source>
        <translation>NI-DAQmx für Signale, Gebläse und Trigger</translation>
    </message>
    <message>
        <source>Replay of a file</source>
        <translation>Wiedergabe einer Datei</translation>
    </message>
    <message>
        <source>Small simulated tunnel</source>
        <translation>Kleiner simulierter Windkanal</translation>
    </message>
    <message>
        <source>My own tunnel</source>
        <translation>Mein eigener Windkanal</translation>
    </message>
    <message>
        <source>Own programs for the fan and the probe</source>
        <translation>Eigene Programme für Gebläse und Sonde</translation>
    </message>
    <message>
        <source>A turbine&apos;s own log, and a camera on an NI line</source>
        <translation>Eigene Aufzeichnung einer Anlage und eine Kamera an einer NI-Leitung</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>%1: cannot read the file: %2</source>
        <translation>%1: Die Datei lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>The last line, “%1”, is cut off and left out.</source>
        <translation>Die letzte Zeile, „%1“, ist abgeschnitten und wird ausgelassen.</translation>
    </message>
    <message>
        <source>The end of the file, from “%1” on, is not taken as data.</source>
        <translation>Das Ende der Datei, ab „%1“, gilt nicht als Daten.</translation>
    </message>
    <message>
        <source>The numbers above “%1” are not taken as data.</source>
        <translation>Die Zahlen über „%1“ gelten nicht als Daten.</translation>
    </message>
    <message>
        <source>“%1” differs from the rows below it and is not taken as data.</source>
        <translation>„%1“ unterscheidet sich von den Zeilen darunter und gilt nicht als Daten.</translation>
    </message>
    <message>
        <source>line %1 is longer than %2 bytes, which is the limit.</source>
        <translation>Zeile %1 überschreitet die Grenze von %2 Byte.</translation>
    </message>
    <message>
        <source>“duration_s” must be at least two steps of the grid, %1.</source>
        <translation>„duration_s“ muss mindestens zwei Schritte des Gitters betragen, %1.</translation>
    </message>
    <message>
        <source>“duration_s” times “repetitions” is %1; this target may last at most %2.</source>
        <translation>„duration_s“ mal „repetitions“ ergibt %1; diese Vorgabe darf höchstens %2 dauern.</translation>
    </message>
</context>
<context>
    <name>gustbench::AnalysisPane</name>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>The analysis failed</source>
        <translation>Die Analyse ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Show the numbers and their notes in place of the plots.</source>
        <translation>Statt der Diagramme die Zahlen und ihre Anmerkungen zeigen.</translation>
    </message>
    <message>
        <source>The settings could not be saved. %1</source>
        <translation>Die Einstellungen ließen sich nicht speichern. %1</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Use in Design</source>
        <translation>Im Entwurf nutzen</translation>
    </message>
    <message>
        <source>Make the fitted model’s surrogate wind the target of the recipe.</source>
        <translation>Den Surrogatwind des gefitteten Modells zur Vorgabe des Rezepts machen.</translation>
    </message>
</context>
<context>
    <name>gustbench::Banner</name>
    <message>
        <source>Dismiss this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
</context>
<context>
    <name>gustbench::CalibrationPanel</name>
    <message>
        <source>Import a table…</source>
        <translation>Tabelle importieren…</translation>
    </message>
    <message>
        <source>1. Static sweeps</source>
        <translation>1. Statische Winkelfahrten</translation>
    </message>
    <message>
        <source>2. Dynamic response</source>
        <translation>2. Frequenzgang</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Vom %1</translation>
    </message>
    <message>
        <source>None for this set-up yet</source>
        <translation>Für diese Anordnung noch keine</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
</context>
<context>
    <name>gustbench::CalibrationStep</name>
    <message>
        <source>Calibrate the grid</source>
        <translation>Das Gitter kalibrieren</translation>
    </message>
    <message>
        <source>Once for this grid and this position of the probe.</source>
        <translation>Einmal für dieses Gitter und diese Position der Sonde.</translation>
    </message>
    <message>
        <source>First the flaps close and open slowly, at several fan speeds. That shows which wind each angle gives.</source>
        <translation>Zuerst schließen und öffnen sich die Flügel langsam, bei mehreren Gebläsedrehzahlen. Das zeigt, welchen Wind jeder Winkel ergibt.</translation>
    </message>
    <message>
        <source>Then they swing at many frequencies at once. That shows how the flow damps and delays a change.</source>
        <translation>Dann schwingen sie mit vielen Frequenzen zugleich. Das zeigt, wie die Strömung eine Änderung dämpft und verzögert.</translation>
    </message>
    <message>
        <source>The campaign has both. A new calibration takes their place.</source>
        <translation>Die Kampagne hat beides. Eine neue Kalibrierung tritt an dessen Stelle.</translation>
    </message>
    <message>
        <source>The campaign has the first, so only the second is left.</source>
        <translation>Die Kampagne hat das Erste; es bleibt nur das Zweite.</translation>
    </message>
</context>
<context>
    <name>gustbench::CampaignStep</name>
    <message>
        <source>Choose a folder for this work</source>
        <translation>Einen Ordner für diese Arbeit wählen</translation>
    </message>
    <message>
        <source>A campaign is a folder that keeps the tables, the recordings and how far you have come. You can close Gustbench at any point, and go on days later.</source>
        <translation>Eine Kampagne ist ein Ordner, der die Tabellen, die Aufzeichnungen und Ihren Stand bewahrt. Sie können Gustbench jederzeit schließen und Tage später fortfahren.</translation>
    </message>
    <message>
        <source>Gustbench connects to nothing, and moves nothing. It writes a table of flap angles. You play that with your grid&apos;s own controller, record the wind with your own recorder, and drop the recording on this window.</source>
        <translation>Gustbench verbindet sich mit nichts und bewegt nichts. Es schreibt eine Tabelle von Flügelwinkeln. Sie spielen diese mit der Steuerung Ihres Gitters ab, zeichnen den Wind mit Ihrer eigenen Erfassung auf und ziehen die Aufzeichnung auf dieses Fenster.</translation>
    </message>
    <message>
        <source>Two or three tables calibrate the grid. A few more teach it your gust.</source>
        <translation>Zwei oder drei Tabellen kalibrieren das Gitter. Mit einigen weiteren lernt es Ihre Böe.</translation>
    </message>
    <message>
        <source>Go on in this campaign</source>
        <translation>In dieser Kampagne fortfahren</translation>
    </message>
    <message>
        <source>Open a campaign…</source>
        <translation>Kampagne öffnen…</translation>
    </message>
    <message>
        <source>New campaign…</source>
        <translation>Neue Kampagne…</translation>
    </message>
    <message>
        <source>Open now: %1</source>
        <translation>Jetzt geöffnet: %1</translation>
    </message>
</context>
<context>
    <name>gustbench::ChannelListModel</name>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlend</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>Rate (Hz)</source>
        <translation>Rate (Hz)</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
</context>
<context>
    <name>gustbench::Corrections</name>
    <message>
        <source>Undo the last step</source>
        <translation>Schritt zurücknehmen</translation>
    </message>
    <message>
        <source>The last recording is taken back, and its table waits again. Its run stays in the campaign. A table that was written after it is withdrawn.</source>
        <translation>Die letzte Aufzeichnung wird zurückgenommen, und ihre Tabelle wartet wieder. Ihr Lauf bleibt in der Kampagne. Eine danach geschriebene Tabelle wird zurückgezogen.</translation>
    </message>
    <message>
        <source>Redo the last step</source>
        <translation>Schritt wiederholen</translation>
    </message>
    <message>
        <source>The last recording is taken back, and that step is written as a new table, to be played and recorded anew. A table that was written after it is withdrawn.</source>
        <translation>Die letzte Aufzeichnung wird zurückgenommen, und der Schritt wird als neue Tabelle geschrieben, die neu abzuspielen und aufzuzeichnen ist. Eine danach geschriebene Tabelle wird zurückgezogen.</translation>
    </message>
    <message>
        <source>Abandon</source>
        <translation>Aufgeben</translation>
    </message>
    <message>
        <source>The experiment is given up, and its table no longer waits. The runs, calibrations and recipes that it has stored stay in the campaign.</source>
        <translation>Das Experiment wird aufgegeben, und seine Tabelle wartet nicht mehr. Die Läufe, Kalibrierungen und Rezepte, die es gespeichert hat, bleiben in der Kampagne.</translation>
    </message>
</context>
<context>
    <name>gustbench::DampingHint</name>
    <message>
        <source>Compensate</source>
        <translation>Kompensieren</translation>
    </message>
    <message>
        <source>Divide the wanted wind by the grid’s measured response. It needs no run.</source>
        <translation>Den Sollwind durch den gemessenen Frequenzgang des Gitters teilen. Dazu ist kein Lauf nötig.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Run the protocol a few times, and correct it by what arrives.</source>
        <translation>Das Protokoll einige Male fahren und anhand dessen korrigieren, was ankommt.</translation>
    </message>
</context>
<context>
    <name>gustbench::DataSheetStep</name>
    <message>
        <source>Name of the tunnel</source>
        <translation>Name des Windkanals</translation>
    </message>
    <message>
        <source>Each line is split into two shafts</source>
        <translation>Jede Achse ist in zwei Wellen geteilt</translation>
    </message>
    <message>
        <source>Rate of the controller&apos;s table</source>
        <translation>Rate der Tabelle in der Steuerung</translation>
    </message>
    <message>
        <source>Greatest shaft speed</source>
        <translation>Größte Drehgeschwindigkeit</translation>
    </message>
    <message>
        <source>Greatest shaft acceleration</source>
        <translation>Größte Drehbeschleunigung</translation>
    </message>
    <message>
        <source>Greatest fan speed (1 is full)</source>
        <translation>Größte Gebläsedrehzahl (1 = voll)</translation>
    </message>
    <message>
        <source>Probe&apos;s distance from the grid</source>
        <translation>Abstand der Sonde vom Gitter</translation>
    </message>
    <message>
        <source>Describe your grid</source>
        <translation>Ihr Gitter beschreiben</translation>
    </message>
    <message>
        <source>From its data sheet. Every table keeps within these limits.</source>
        <translation>Nach seinem Datenblatt. Jede Tabelle hält diese Grenzen ein.</translation>
    </message>
    <message>
        <source>The form of the tables for your controller</source>
        <translation>Die Form der Tabellen für Ihre Steuerung</translation>
    </message>
    <message>
        <source>The columns of your recordings</source>
        <translation>Die Spalten Ihrer Aufzeichnungen</translation>
    </message>
    <message>
        <source>Blockage and fan</source>
        <translation>Versperrung und Gebläse</translation>
    </message>
    <message>
        <source>Fastest change of the fan</source>
        <translation>Schnellste Änderung des Gebläses</translation>
    </message>
    <message>
        <source>Time for the wind to settle</source>
        <translation>Einschwingzeit des Windes</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Speichern und weiter</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Diese Angabe ist nötig.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
</context>
<context>
    <name>gustbench::DesignSession</name>
    <message>
        <source>The calibration was cancelled. The next edit starts it again.</source>
        <translation>Die Kalibrierung wurde abgebrochen. Die nächste Änderung startet sie erneut.</translation>
    </message>
</context>
<context>
    <name>gustbench::DesignWorkspace</name>
    <message>
        <source>Waiting for the calibration.</source>
        <translation>Warten auf die Kalibrierung.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Verteilungen</translation>
    </message>
    <message>
        <source>Grid and fan</source>
        <translation>Gitter und Gebläse</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Reduced frequency</source>
        <translation>Reduzierte Frequenz</translation>
    </message>
    <message>
        <source>Plot the spectrum against k = π l f / u, with the flap&apos;s diagonal l.</source>
        <translation>Das Spektrum über k = π l f / u auftragen, mit der Flügeldiagonale l.</translation>
    </message>
    <message>
        <source>There is no protocol to show; see the message above.</source>
        <translation>Es gibt kein Protokoll zum Zeigen; siehe die Meldung oben.</translation>
    </message>
    <message>
        <source>What was learned does not fit these settings, and is not used. Undo the change, or learn again.</source>
        <translation>Das Gelernte passt nicht zu diesen Einstellungen und wird nicht verwendet. Machen Sie die Änderung rückgängig, oder lernen Sie neu.</translation>
    </message>
</context>
<context>
    <name>gustbench::ExchangeSession</name>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Tables are written into a campaign. Open one, or make a new one.</source>
        <translation>Tabellen werden in eine Kampagne geschrieben. Öffnen Sie eine, oder legen Sie eine neue an.</translation>
    </message>
</context>
<context>
    <name>gustbench::ExperimentStarter</name>
    <message>
        <source>Start anew</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Begin with the first step, and do not go on where it has stopped.</source>
        <translation>Mit dem ersten Schritt beginnen, statt an der Stelle des Abbruchs fortzufahren.</translation>
    </message>
    <message>
        <source>Open a campaign that can be written to first.</source>
        <translation>Öffnen Sie zuerst eine Kampagne mit Schreibzugriff.</translation>
    </message>
    <message>
        <source>Go to the table</source>
        <translation>Zur Tabelle</translation>
    </message>
    <message>
        <source>Write the table</source>
        <translation>Tabelle schreiben</translation>
    </message>
    <message>
        <source>Resume at step %1</source>
        <translation>Mit Schritt %1 fortfahren</translation>
    </message>
    <message>
        <source>The settings have changed while the list was open, so nothing was started.</source>
        <translation>Die Einstellungen haben sich geändert, während die Liste offen war; deshalb wurde nichts gestartet.</translation>
    </message>
</context>
<context>
    <name>gustbench::FindingsView</name>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1, with its 95 % band.</source>
        <translation>%1, mit 95-%-Band.</translation>
    </message>
</context>
<context>
    <name>gustbench::FirstRowsModel</name>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Messwert-Nr.</translation>
    </message>
</context>
<context>
    <name>gustbench::GridEditor</name>
    <message>
        <source>Which shafts follow the target. The others hold the blockage constant.</source>
        <translation>Welche Wellen der Vorgabe folgen. Die anderen halten die Versperrung konstant.</translation>
    </message>
    <message>
        <source>Group to click shafts into</source>
        <translation>Gruppe für angeklickte Wellen</translation>
    </message>
    <message>
        <source>Click or drag over shafts to put them into this group.</source>
        <translation>Wellen anklicken oder überstreichen, um sie in diese Gruppe aufzunehmen.</translation>
    </message>
    <message>
        <source>Play the motion here; nothing moves</source>
        <translation>Die Bewegung hier abspielen; am Gitter bewegt sich nichts</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>Compensating</source>
        <translation>Ausgleichend</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>Neue Gruppe</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>gustbench::GridView</name>
    <message>
        <source>Active grid</source>
        <translation>Aktives Gitter</translation>
    </message>
    <message>
        <source>Shaft %1 at %2</source>
        <translation>Welle %1 bei %2</translation>
    </message>
</context>
<context>
    <name>gustbench::GuidePlots</name>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>The plots appear here once a recording has been accepted.</source>
        <translation>Die Diagramme erscheinen hier, sobald eine Aufzeichnung übernommen ist.</translation>
    </message>
</context>
<context>
    <name>gustbench::HotWirePanel</name>
    <message>
        <source>Step the fan</source>
        <translation>Gebläsestufen fahren</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Hot-wire</source>
        <translation>Hitzdraht</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Runs use the newest calibration that is kept.</source>
        <translation>Läufe nutzen die neueste übernommene Kalibrierung.</translation>
    </message>
    <message>
        <source>New, not yet kept</source>
        <translation>Neu, noch nicht übernommen</translation>
    </message>
    <message>
        <source>%1, in use</source>
        <translation>%1, in Gebrauch</translation>
    </message>
    <message>
        <source>No channel of the acquisition names a speed channel.</source>
        <translation>Kein Kanal der Erfassung nennt einen Geschwindigkeitskanal.</translation>
    </message>
    <message>
        <source>The campaign has no calibration of this wire. Step the fan against a reference, or import a table.</source>
        <translation>Die Kampagne hat keine Kalibrierung dieses Drahts. Fahren Sie Gebläsestufen gegen eine Referenz oder importieren Sie eine Tabelle.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Import a table…</source>
        <translation>Tabelle importieren…</translation>
    </message>
    <message>
        <source>Opens the grid, and measures all hot-wires against the reference at each speed.</source>
        <translation>Öffnet das Gitter und misst bei jeder Drehzahl alle Hitzdrähte gegen die Referenz.</translation>
    </message>
    <message>
        <source>Speeds and this wire&apos;s volts, from a calibrator or an earlier measurement.</source>
        <translation>Geschwindigkeiten und die Spannungen dieses Drahts, von einem Kalibrator oder aus einer früheren Messung.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Or use a table</source>
        <translation>Oder eine Tabelle nutzen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Table of speeds and volts</source>
        <translation>Tabelle von Geschwindigkeiten und Spannungen</translation>
    </message>
    <message>
        <source>Writes this calibration to a file. Inspect evaluates a run&apos;s volts anew with such a file, under “More settings”.</source>
        <translation>Schreibt diese Kalibrierung in eine Datei. Mit einer solchen Datei rechnet die Auswertung die Spannungen eines Laufs neu um, unter „Weitere Einstellungen“.</translation>
    </message>
    <message>
        <source>Export the calibration</source>
        <translation>Kalibrierung exportieren</translation>
    </message>
    <message>
        <source>This calibration cannot be shown, for the reason above.</source>
        <translation>Diese Kalibrierung lässt sich aus dem oben genannten Grund nicht zeigen.</translation>
    </message>
    <message>
        <source>To keep this calibration, open a campaign that can be written to.</source>
        <translation>Um diese Kalibrierung zu übernehmen, öffnen Sie eine Kampagne mit Schreibzugriff.</translation>
    </message>
    <message>
        <source>Keep all %1</source>
        <translation>Alle %1 übernehmen</translation>
    </message>
    <message>
        <source>no correction</source>
        <translation>keine Korrektur</translation>
    </message>
    <message>
        <source>Hot-wire calibration</source>
        <translation>Hitzdrahtkalibrierung</translation>
    </message>
</context>
<context>
    <name>gustbench::ImportDialog</name>
    <message>
        <source>Same settings for all files</source>
        <translation>Gleiche Einstellungen für alle Dateien</translation>
    </message>
    <message>
        <source>Import data</source>
        <translation>Daten importieren</translation>
    </message>
    <message>
        <source>Detect all again</source>
        <translation>Alles neu erkennen</translation>
    </message>
    <message>
        <source>Reading was cancelled.</source>
        <translation>Das Lesen wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>How to read it</source>
        <translation>So wird gelesen</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lesen von %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import %1 files</source>
        <translation>%1 Dateien importieren</translation>
    </message>
    <message>
        <source>Import %1 of %2 files</source>
        <translation>%1 von %2 Dateien importieren</translation>
    </message>
</context>
<context>
    <name>gustbench::ImportForm</name>
    <message>
        <source>%1 (auto)</source>
        <translation>%1 (auto)</translation>
    </message>
    <message>
        <source>The file cannot be read until this is settled.</source>
        <translation>Die Datei lässt sich erst lesen, wenn dies geklärt ist.</translation>
    </message>
    <message>
        <source>not in the file</source>
        <translation>nicht in der Datei</translation>
    </message>
</context>
<context>
    <name>gustbench::InspectBar</name>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter, such as: gust mean&gt;6</source>
        <translation>Filter, etwa: gust mean&gt;6</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagern</translation>
    </message>
    <message>
        <source>Lay the selected runs over one another. Select several with Ctrl or Shift.</source>
        <translation>Die gewählten Läufe übereinanderlegen. Mehrere wählen Sie mit Strg oder Umschalt.</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Divide the selected runs by the one that was selected first.</source>
        <translation>Die gewählten Läufe durch den zuerst gewählten teilen.</translation>
    </message>
    <message>
        <source>Pool</source>
        <translation>Zusammenfassen</translation>
    </message>
    <message>
        <source>Analyse the selected runs as segments of one record.</source>
        <translation>Die gewählten Läufe als Segmente einer Messreihe auswerten.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Plot any result against any column: for the selected runs, or else for all that are listed.</source>
        <translation>Ein beliebiges Ergebnis über einer beliebigen Spalte auftragen: für die gewählten Läufe, sonst für alle aufgeführten.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>%1 (read-only)</source>
        <translation>%1 (schreibgeschützt)</translation>
    </message>
</context>
<context>
    <name>gustbench::InspectExports</name>
    <message>
        <source>Export report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Report as PDF (*.pdf)</source>
        <translation>Bericht als PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Plots…</source>
        <translation>Diagramme…</translation>
    </message>
    <message>
        <source>Report of this analysis…</source>
        <translation>Bericht dieser Analyse…</translation>
    </message>
    <message>
        <source>Results of this analysis as JSON…</source>
        <translation>Ergebnisse dieser Analyse als JSON…</translation>
    </message>
    <message>
        <source>Export results</source>
        <translation>Ergebnisse exportieren</translation>
    </message>
    <message>
        <source>Results as JSON (*.json)</source>
        <translation>Ergebnisse als JSON (*.json)</translation>
    </message>
    <message>
        <source>Report of all listed runs…</source>
        <translation>Bericht aller aufgeführten Läufe…</translation>
    </message>
    <message>
        <source>Run table as CSV…</source>
        <translation>Lauftabelle als CSV…</translation>
    </message>
    <message>
        <source>The results are in %1.</source>
        <translation>Die Ergebnisse liegen in %1.</translation>
    </message>
    <message>
        <source>The report is in %1.</source>
        <translation>Der Bericht liegt in %1.</translation>
    </message>
</context>
<context>
    <name>gustbench::InspectWorkspace</name>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Run the selected run’s stored protocol again.</source>
        <translation>Das gespeicherte Protokoll des gewählten Laufs erneut fahren.</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Importeinstellungen…</translation>
    </message>
    <message>
        <source>See and correct how the selected files were read.</source>
        <translation>Ansehen und korrigieren, wie die gewählten Dateien gelesen wurden.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Take the selected files off this list. They stay on the disk.</source>
        <translation>Die gewählten Dateien aus dieser Liste nehmen. Sie bleiben auf dem Datenträger.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>“%1” could not be saved. %2</source>
        <translation>„%1“ ließ sich nicht speichern. %2</translation>
    </message>
    <message>
        <source>Compare turbines</source>
        <translation>Anlagen vergleichen</translation>
    </message>
    <message>
        <source>Mark where the turbines differ significantly from the one selected first.</source>
        <translation>Markieren, wo die Anlagen signifikant von der zuerst gewählten abweichen.</translation>
    </message>
    <message>
        <source>Verify checksums</source>
        <translation>Prüfsummen prüfen</translation>
    </message>
    <message>
        <source>&amp;Verify all runs</source>
        <translation>Alle Läufe &amp;prüfen</translation>
    </message>
    <message>
        <source>The file names no unit. Give one in the import settings.</source>
        <translation>Die Datei nennt keine Einheit. Geben Sie in den Importeinstellungen eine an.</translation>
    </message>
    <message>
        <source>Ctrl+click more rows to compare them.</source>
        <translation>Zum Vergleichen: Strg+Klick.</translation>
    </message>
    <message>
        <source>Add to the campaign</source>
        <translation>Zur Kampagne hinzufügen</translation>
    </message>
    <message>
        <source>Copy the selected files into the campaign, with their notes. They then stay in this list.</source>
        <translation>Die gewählten Dateien mit ihren Notizen in die Kampagne kopieren. Sie bleiben dann in dieser Liste.</translation>
    </message>
    <message>
        <source>Add to campaign</source>
        <comment>short, for a button</comment>
        <translation>In die Kampagne</translation>
    </message>
</context>
<context>
    <name>gustbench::LearningPanel</name>
    <message>
        <source>Faster than the clock</source>
        <translation>Schneller als Echtzeit</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Rounds at most</source>
        <translation>Höchstzahl der Runden</translation>
    </message>
    <message>
        <source>Only a target that is a wind can be learned.</source>
        <translation>Nur eine Windvorgabe lässt sich lernen.</translation>
    </message>
    <message>
        <source>Only a feasible protocol can be learned.</source>
        <translation>Nur ein machbares Protokoll lässt sich lernen.</translation>
    </message>
    <message>
        <source>Each round is a run. More repetitions learn more exactly.</source>
        <translation>Jede Runde ist ein Lauf. Mehr Wiederholungen lernen genauer.</translation>
    </message>
    <message>
        <source>The RMS error went from %1 to %2.</source>
        <translation>Der RMS-Fehler ging von %1 auf %2.</translation>
    </message>
    <message>
        <source>You have edited the recipe meanwhile, so the best round is only saved, as %1.</source>
        <translation>Sie haben das Rezept inzwischen bearbeitet; die beste Runde ist daher nur gespeichert, als %1.</translation>
    </message>
    <message>
        <source>The best round is now the recipe, and the campaign keeps it.</source>
        <translation>Die beste Runde ist jetzt das Rezept, und die Kampagne bewahrt es auf.</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>The best round so far is saved as %1.</source>
        <translation>Die bisher beste Runde ist als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Learn by tables</source>
        <translation>Mit Tabellen lernen</translation>
    </message>
</context>
<context>
    <name>gustbench::LearningStep</name>
    <message>
        <source>Rounds at most</source>
        <translation>Höchstzahl der Runden</translation>
    </message>
    <message>
        <source>Learn “%1”</source>
        <translation>„%1“ lernen</translation>
    </message>
    <message>
        <source>Each round is one table. Its recording is compared with the wanted wind, and the next table corrects what is left. It ends early once the error no longer falls.</source>
        <translation>Jede Runde ist eine Tabelle. Ihre Aufzeichnung wird mit dem Sollwind verglichen, und die nächste Tabelle korrigiert den Rest. Sinkt der Fehler nicht mehr, endet das Lernen früher.</translation>
    </message>
    <message>
        <source>The grid cannot make this wind</source>
        <translation>Das Gitter kann diesen Wind nicht erzeugen</translation>
    </message>
    <message>
        <source>Its calibration and its limits show why.</source>
        <translation>Seine Kalibrierung und seine Grenzen zeigen, warum.</translation>
    </message>
    <message>
        <source>It would work with any one of these:</source>
        <translation>Mit jedem einzelnen dieser Werte ginge es:</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Choose another wind</source>
        <translation>Einen anderen Wind wählen</translation>
    </message>
</context>
<context>
    <name>gustbench::LiveExperiment</name>
    <message>
        <source>Preparing</source>
        <translation>Vorbereitung</translation>
    </message>
    <message>
        <source>Step %1 of up to %2: %3 (%4)</source>
        <translation>Schritt %1 von bis zu %2: %3 (%4)</translation>
    </message>
</context>
<context>
    <name>gustbench::LivePlots</name>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Length of the time trace</source>
        <translation>Länge des Zeitverlaufs</translation>
    </message>
    <message>
        <source>Last %1 s</source>
        <translation>Letzte %1 s</translation>
    </message>
    <message>
        <source>Power curve</source>
        <translation>Leistungskurve</translation>
    </message>
    <message>
        <source>This fills once the run starts.</source>
        <translation>Dies füllt sich, sobald der Lauf beginnt.</translation>
    </message>
    <message>
        <source>The live plots fell behind and left out some samples. The run file holds them all.</source>
        <translation>Die Live-Diagramme kamen nicht nach und haben Messwerte ausgelassen. Die Laufdatei enthält alle.</translation>
    </message>
    <message>
        <source>A power curve needs the channels “u” and “power”.</source>
        <translation>Eine Leistungskurve braucht die Kanäle „u“ und „power“.</translation>
    </message>
    <message>
        <source>%1: the power curve has no fixed point.</source>
        <translation>%1: Die Leistungskurve hat keinen Fixpunkt.</translation>
    </message>
    <message>
        <source>Compare with %1</source>
        <translation>Mit %1 vergleichen</translation>
    </message>
    <message>
        <source>Compare with a file…</source>
        <translation>Mit einer Datei vergleichen…</translation>
    </message>
    <message>
        <source>Power curve to compare with</source>
        <translation>Leistungskurve zum Vergleichen</translation>
    </message>
    <message>
        <source>Power curves and runs (*.json *.h5);;All files (*)</source>
        <translation>Leistungskurven und Läufe (*.json *.h5);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Compare with nothing</source>
        <translation>Nicht vergleichen</translation>
    </message>
    <message>
        <source>Save this curve…</source>
        <translation>Diese Kurve speichern…</translation>
    </message>
    <message>
        <source>Save the power curve</source>
        <translation>Leistungskurve speichern</translation>
    </message>
    <message>
        <source>Power curves (*.json)</source>
        <translation>Leistungskurven (*.json)</translation>
    </message>
</context>
<context>
    <name>gustbench::MainWindow</name>
    <message>
        <source>%1 – Gustbench</source>
        <translation>%1 – Gustbench</translation>
    </message>
    <message>
        <source>%1 (read-only) – Gustbench</source>
        <translation>%1 (schreibgeschützt) – Gustbench</translation>
    </message>
    <message>
        <source>Stop the tunnel?</source>
        <translation>Windkanal stoppen?</translation>
    </message>
    <message>
        <source>The tunnel is in use. Stop it, keep the data so far, and quit?</source>
        <translation>Der Windkanal ist in Betrieb. Stoppen, die bisherigen Daten behalten und beenden?</translation>
    </message>
</context>
<context>
    <name>gustbench::ManualPanel</name>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Fan speed</source>
        <translation>Gebläsedrehzahl</translation>
    </message>
    <message>
        <source>Probe&apos;s distance</source>
        <translation>Abstand der Sonde</translation>
    </message>
    <message>
        <source>Raw channel</source>
        <translation>Rohkanal</translation>
    </message>
    <message>
        <source>Shaft</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>All shafts</source>
        <translation>Alle Wellen</translation>
    </message>
    <message>
        <source>Fan</source>
        <translation>Gebläse</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Referenzieren</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Unless the drives search for their homes, the angles at which all shafts stand now become 0°. Go on?</source>
        <translation>Sofern die Antriebe ihre Referenzpunkte nicht selbst suchen, werden die jetzigen Winkel aller Wellen zu 0°. Fortfahren?</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>The place where the carriage stands now becomes its home. Go on?</source>
        <translation>Die jetzige Position des Schlittens wird sein Referenzpunkt. Fortfahren?</translation>
    </message>
    <message>
        <source>You move the devices by hand, until you disconnect.</source>
        <translation>Sie bewegen die Geräte von Hand, bis Sie die Verbindung trennen.</translation>
    </message>
    <message>
        <source>Stop and disconnect</source>
        <translation>Stoppen und trennen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Wird verbunden</translation>
    </message>
    <message>
        <source>Connecting moves nothing.</source>
        <translation>Das Verbinden bewegt nichts.</translation>
    </message>
    <message>
        <source>Connect to see the channels.</source>
        <translation>Verbinden Sie, um die Kanäle zu sehen.</translation>
    </message>
    <message>
        <source>Fan %1 %</source>
        <translation>Gebläse %1 %</translation>
    </message>
    <message>
        <source>Probe at %1</source>
        <translation>Sonde bei %1</translation>
    </message>
    <message>
        <source>Shaft %1 at %2°</source>
        <translation>Welle %1 bei %2°</translation>
    </message>
    <message>
        <source>Over the last half second.</source>
        <translation>Über die letzte halbe Sekunde.</translation>
    </message>
    <message>
        <source>The grid&apos;s flaps</source>
        <translation>Die Flügel des Gitters</translation>
    </message>
    <message>
        <source>Manual control</source>
        <translation>Handbetrieb</translation>
    </message>
    <message>
        <source>A click on a shaft&apos;s tab in the picture chooses it too.</source>
        <translation>Auch ein Klick auf die Marke einer Welle im Bild wählt sie.</translation>
    </message>
    <message>
        <source>Changes the angle by 5°, and moves there at once.</source>
        <translation>Ändert den Winkel um 5° und fährt ihn sofort an.</translation>
    </message>
    <message>
        <source>0° is open. With all shafts, neighbours turn opposite ways.</source>
        <translation>0° ist offen. Bei allen Wellen drehen Nachbarn gegensinnig.</translation>
    </message>
    <message>
        <source>Finds or declares 0° for all shafts.</source>
        <translation>Sucht 0° für alle Wellen oder legt es fest.</translation>
    </message>
    <message>
        <source>Ramps the fan to this part of its full speed.</source>
        <translation>Fährt das Gebläse auf diesen Anteil seiner vollen Drehzahl.</translation>
    </message>
    <message>
        <source>Runs the fan down, and stays connected.</source>
        <translation>Fährt das Gebläse herunter und bleibt verbunden.</translation>
    </message>
    <message>
        <source>Takes the probe to this distance from the grid. A run takes it back to the rig&apos;s probe position.</source>
        <translation>Fährt die Sonde auf diesen Abstand vom Gitter. Ein Lauf fährt sie zurück zur Sondenposition des Aufbaus.</translation>
    </message>
    <message>
        <source>Declares the carriage&apos;s place to be its home.</source>
        <translation>Legt die Position des Schlittens als seinen Referenzpunkt fest.</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Mittelwert %1</translation>
    </message>
    <message>
        <source>This rig has no devices to move.</source>
        <translation>Dieser Aufbau hat keine Geräte zum Bewegen.</translation>
    </message>
    <message>
        <source>Your own recorder shows the channels.</source>
        <translation>Ihre eigene Erfassung zeigt die Kanäle.</translation>
    </message>
</context>
<context>
    <name>gustbench::ManualWindow</name>
    <message>
        <source>Gustbench manual</source>
        <translation>Gustbench-Handbuch (englisch)</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>First steps</source>
        <translation>Erste Schritte</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Handbuch durchsuchen</translation>
    </message>
    <message>
        <source>Search, then Enter</source>
        <translation>Suchen, dann Eingabetaste</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
</context>
<context>
    <name>gustbench::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Export the &amp;plots on view…</source>
        <translation>Sic&amp;htbare Diagramme exportieren…</translation>
    </message>
    <message>
        <source>E&amp;xport from Inspect</source>
        <translation>E&amp;xport aus der Auswertung</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Find runs</source>
        <translation>Läufe &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Start page</source>
        <translation>&amp;Startseite</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Entwurf</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Messung</translation>
    </message>
    <message>
        <source>&amp;Inspect</source>
        <translation>&amp;Auswertung</translation>
    </message>
    <message>
        <source>Ri&amp;g</source>
        <translation>Auf&amp;bau</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>&amp;Campaign</source>
        <translation>&amp;Kampagne</translation>
    </message>
    <message>
        <source>&amp;Tunnel</source>
        <translation>&amp;Windkanal</translation>
    </message>
    <message>
        <source>Start the &amp;run</source>
        <translation>&amp;Lauf starten</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;First steps</source>
        <translation>&amp;Erste Schritte</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;About Gustbench</source>
        <translation>Ü&amp;ber Gustbench</translation>
    </message>
    <message>
        <source>About Gustbench</source>
        <translation>Über Gustbench</translation>
    </message>
    <message>
        <source>Gustbench %1

A workbench for wind-tunnel experiments with active grids.

Free software under the GNU General Public License, version 3 or later, without any warranty. It is built on Qt, QCustomPlot, Eigen, FFTW and HDF5.</source>
        <translation>Gustbench %1

Eine Werkbank für Windkanalexperimente mit aktiven Gittern.

Freie Software unter der GNU General Public License, Version 3 oder später, ohne jede Gewährleistung. Sie baut auf Qt, QCustomPlot, Eigen, FFTW und HDF5 auf.</translation>
    </message>
    <message>
        <source>Manual</source>
        <comment>one short word, for the side rail</comment>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>My own &amp;tunnel</source>
        <translation>Mein eigener &amp;Windkanal</translation>
    </message>
    <message>
        <source>My tunnel</source>
        <comment>short, for the side rail</comment>
        <translation>Mein Kanal</translation>
    </message>
    <message>
        <source>&amp;Save a report for support…</source>
        <translation>&amp;Bericht für den Support speichern…</translation>
    </message>
    <message>
        <source>Save a report for support</source>
        <translation>Bericht für den Support speichern</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Text (*.txt)</translation>
    </message>
</context>
<context>
    <name>gustbench::NoSelectionView</name>
    <message>
        <source>Open a data file…</source>
        <translation>Datendatei öffnen…</translation>
    </message>
    <message>
        <source>Open a campaign…</source>
        <translation>Kampagne öffnen…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Select a run</source>
        <translation>Wählen Sie einen Lauf</translation>
    </message>
    <message>
        <source>Click a row of the table. Select several with Ctrl or Shift to compare them.</source>
        <translation>Klicken Sie auf eine Zeile der Tabelle. Zum Vergleichen wählen Sie mehrere mit Strg oder Umschalt.</translation>
    </message>
    <message>
        <source>No run passes the filter</source>
        <translation>Kein Lauf passt zum Filter</translation>
    </message>
    <message>
        <source>Each word must occur in the row, and each comparison must hold.</source>
        <translation>Jedes Wort muss in der Zeile vorkommen, und jeder Vergleich muss zutreffen.</translation>
    </message>
    <message>
        <source>Nothing to inspect yet</source>
        <translation>Noch nichts auszuwerten</translation>
    </message>
    <message>
        <source>Runs appear here once they are recorded. You can also drop data files of your own onto this window.</source>
        <translation>Läufe erscheinen hier, sobald sie aufgezeichnet sind. Sie können auch eigene Datendateien auf dieses Fenster ziehen.</translation>
    </message>
</context>
<context>
    <name>gustbench::NotesPanel</name>
    <message>
        <source>Operator&apos;s note</source>
        <translation>Notiz zum Lauf</translation>
    </message>
    <message>
        <source>Each note is stored in the run file with its time.</source>
        <translation>Jede Notiz wird mit ihrer Zeit in der Laufdatei gespeichert.</translation>
    </message>
    <message>
        <source>Notes of this run</source>
        <translation>Notizen dieses Laufs</translation>
    </message>
    <message>
        <source>Type a note, then Enter</source>
        <translation>Notiz tippen, dann Eingabetaste</translation>
    </message>
    <message>
        <source>Notes are taken during a run</source>
        <translation>Notizen nur während eines Laufs</translation>
    </message>
</context>
<context>
    <name>gustbench::Opener</name>
    <message>
        <source>Open re&amp;cent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Try the simulated tunnel</source>
        <translation>Simulierten Windkanal ausprobieren</translation>
    </message>
    <message>
        <source>Design a wind, run it and watch it, without hardware.</source>
        <translation>Einen Wind entwerfen, fahren und beobachten, ohne Hardware.</translation>
    </message>
    <message>
        <source>&amp;Open a campaign…</source>
        <translation>Kampagne &amp;öffnen…</translation>
    </message>
    <message>
        <source>A folder of runs, with their recipes and calibrations.</source>
        <translation>Ein Ordner mit Läufen samt ihren Rezepten und Kalibrierungen.</translation>
    </message>
    <message>
        <source>Open a &amp;data file…</source>
        <translation>&amp;Datendatei öffnen…</translation>
    </message>
    <message>
        <source>Your own measurements. You can also drop files on this window.</source>
        <translation>Ihre eigenen Messungen. Sie können Dateien auch auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>&amp;Import with a preview…</source>
        <translation>Mit Vorschau &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;New campaign…</source>
        <translation>&amp;Neue Kampagne…</translation>
    </message>
    <message>
        <source>An empty folder for a new series of runs.</source>
        <translation>Ein leerer Ordner für eine neue Serie von Läufen.</translation>
    </message>
    <message>
        <source>New campaign</source>
        <translation>Neue Kampagne</translation>
    </message>
    <message>
        <source>campaign</source>
        <translation>campaign</translation>
    </message>
    <message>
        <source>Make the demo campai&amp;gn…</source>
        <translation>Demo-Kampa&amp;gne erstellen…</translation>
    </message>
    <message>
        <source>Folder for the demo campaign</source>
        <translation>Ordner für die Demo-Kampagne</translation>
    </message>
    <message>
        <source>%1: there is no such file or folder.</source>
        <translation>%1: Diese Datei oder diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>Stop the tunnel before you change the campaign.</source>
        <translation>Stoppen Sie den Windkanal, bevor Sie die Kampagne wechseln.</translation>
    </message>
    <message>
        <source>An interrupted run was recovered: %1</source>
        <translation>Ein unterbrochener Lauf wurde wiederhergestellt: %1</translation>
    </message>
    <message>
        <source>Open a campaign</source>
        <translation>Kampagne öffnen</translation>
    </message>
    <message>
        <source>Open data or run files</source>
        <translation>Daten- oder Laufdateien öffnen</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
    <message>
        <source>Learn a gust</source>
        <translation>Eine Böe lernen</translation>
    </message>
    <message>
        <source>See a fast gust come out damped, and let the grid learn it.</source>
        <translation>Sehen, wie eine schnelle Böe gedämpft ankommt, und das Gitter sie lernen lassen.</translation>
    </message>
    <message>
        <source>Watch a power curve form</source>
        <translation>Eine Leistungskurve entstehen sehen</translation>
    </message>
    <message>
        <source>Turbulence on the model turbine, with its Langevin power curve live.</source>
        <translation>Turbulenz auf der Modellanlage, mit ihrer Langevin-Leistungskurve live.</translation>
    </message>
    <message>
        <source>Sines, gusts, turbulence and three turbines to compare; about 0.4 GB.</source>
        <translation>Sinus, Böen, Turbulenz und drei Anlagen zum Vergleichen; etwa 0.4 GB.</translation>
    </message>
    <message>
        <source>&amp;Recover interrupted runs</source>
        <translation>Unterbrochene Läufe &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>Show the &amp;folder</source>
        <translation>O&amp;rdner zeigen</translation>
    </message>
    <message>
        <source>The campaign is in %1.</source>
        <translation>Die Kampagne liegt in %1.</translation>
    </message>
    <message>
        <source>&amp;Close the campaign</source>
        <translation>Kampagne &amp;schließen</translation>
    </message>
    <message>
        <source>Let the work on this campaign finish, or cancel it, before you change the campaign.</source>
        <translation>Lassen Sie die Arbeit an dieser Kampagne enden oder brechen Sie sie ab, bevor Sie die Kampagne wechseln.</translation>
    </message>
    <message>
        <source>There is no run to recover.</source>
        <translation>Es gibt keinen Lauf zum Wiederherstellen.</translation>
    </message>
    <message>
        <source>This campaign holds runs already, so no demo runs were added to it.</source>
        <translation>Diese Kampagne enthält schon Läufe; daher wurden ihr keine Demo-Läufe hinzugefügt.</translation>
    </message>
    <message>
        <source>Clear this list</source>
        <translation>Diese Liste leeren</translation>
    </message>
    <message>
        <source>New folder:</source>
        <translation>Neuer Ordner:</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>Use my own tunnel</source>
        <translation>Meinen eigenen Windkanal nutzen</translation>
    </message>
    <message>
        <source>Calibrate your grid and teach it a gust, with your own controller and recorder.</source>
        <translation>Ihr Gitter kalibrieren und eine Böe lernen lassen, mit Ihrer eigenen Steuerung und Erfassung.</translation>
    </message>
</context>
<context>
    <name>gustbench::OwnTunnelPage</name>
    <message>
        <source>The grid&apos;s flaps</source>
        <translation>Die Flügel des Gitters</translation>
    </message>
    <message>
        <source>My own tunnel</source>
        <translation>Mein eigener Windkanal</translation>
    </message>
    <message>
        <source>The experiment cannot go on</source>
        <translation>Das Experiment kann nicht weitergehen</translation>
    </message>
    <message>
        <source>Reading the campaign</source>
        <translation>Die Kampagne wird gelesen</translation>
    </message>
    <message>
        <source>The Rig workspace has other settings than this campaign&apos;s data sheet. The data sheet is what counts here.</source>
        <translation>Der Aufbau hat andere Einstellungen als das Datenblatt dieser Kampagne. Hier gilt das Datenblatt.</translation>
    </message>
</context>
<context>
    <name>gustbench::ParameterField</name>
    <message>
        <source>Allowed: %1.</source>
        <translation>Erlaubt: %1.</translation>
    </message>
    <message>
        <source>Type two numbers as A:B.</source>
        <translation>Geben Sie zwei Zahlen als A:B ein.</translation>
    </message>
    <message>
        <source>Separate the numbers by semicolons, as in 0,5; 2. Commas do too, as in 1, 4, 16.</source>
        <translation>Trennen Sie die Zahlen durch Semikolons, wie in 0,5; 2. Kommas gehen auch, wie in 1, 4, 16.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Standard: %1.</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>Choose channels</source>
        <translation>Kanäle wählen</translation>
    </message>
    <message>
        <source>needed</source>
        <translation>nötig</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
</context>
<context>
    <name>gustbench::ParameterForm</name>
    <message>
        <source>%1 %2.</source>
        <translation>%1 %2.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>More settings (%1 set)</source>
        <translation>Weitere Einstellungen (%1 gesetzt)</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
</context>
<context>
    <name>gustbench::PendingStopBanner</name>
    <message>
        <source>Give up the stop</source>
        <translation>Stopp aufgeben</translation>
    </message>
    <message>
        <source>Ends the tries. The device may still be running, so use the wired emergency stop.</source>
        <translation>Beendet die Versuche. Das Gerät läuft vielleicht noch; benutzen Sie daher den verdrahteten Not-Halt.</translation>
    </message>
</context>
<context>
    <name>gustbench::PlotExportDialog</name>
    <message>
        <source>With title and caption</source>
        <translation>Mit Titel und Bildunterschrift</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save all…</source>
        <translation>Alle speichern…</translation>
    </message>
    <message>
        <source>Export plots</source>
        <translation>Diagramme exportieren</translation>
    </message>
    <message>
        <source>There is no plot on view.</source>
        <translation>Es ist kein Diagramm zu sehen.</translation>
    </message>
    <message>
        <source>Picture as PDF</source>
        <translation>Bild als PDF</translation>
    </message>
    <message>
        <source>Picture as SVG</source>
        <translation>Bild als SVG</translation>
    </message>
    <message>
        <source>Picture as PNG</source>
        <translation>Bild als PNG</translation>
    </message>
    <message>
        <source>Numbers as CSV</source>
        <translation>Zahlen als CSV</translation>
    </message>
    <message>
        <source>Numbers as HDF5</source>
        <translation>Zahlen als HDF5</translation>
    </message>
    <message>
        <source>Page (160 mm)</source>
        <translation>Seite (160 mm)</translation>
    </message>
    <message>
        <source>One column (85 mm)</source>
        <translation>Eine Spalte (85 mm)</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>x axis</source>
        <translation>x-Achse</translation>
    </message>
    <message>
        <source>y axis</source>
        <translation>y-Achse</translation>
    </message>
    <message>
        <source>The letters are 9 points high at this width. Zoom and slopes are those of the window.</source>
        <translation>Bei dieser Breite ist die Schrift 9 Punkt groß. Zoom und Steigungen sind die des Fensters.</translation>
    </message>
    <message>
        <source>One file for each plot, in a folder of your choice.</source>
        <translation>Eine Datei je Diagramm, in einem Ordner Ihrer Wahl.</translation>
    </message>
    <message>
        <source>Lettering in English</source>
        <translation>Beschriftung auf Englisch</translation>
    </message>
</context>
<context>
    <name>gustbench::PlotView</name>
    <message>
        <source>Export and more</source>
        <translation>Export und mehr</translation>
    </message>
    <message>
        <source>Show this plot alone, or all again</source>
        <translation>Dieses Diagramm allein zeigen, oder wieder alle</translation>
    </message>
    <message>
        <source>Two cursors (C)</source>
        <translation>Zwei Cursor (C)</translation>
    </message>
    <message>
        <source>Show everything (double click)</source>
        <translation>Alles zeigen (Doppelklick)</translation>
    </message>
    <message>
        <source>Reading the record…</source>
        <translation>Messreihe wird gelesen…</translation>
    </message>
    <message>
        <source>Click to hide or show this curve.</source>
        <translation>Ein Klick blendet diese Kurve aus oder ein.</translation>
    </message>
    <message>
        <source>Turn the wheel to zoom, drag to pan, drag with Ctrl to zoom into a box, and double click to see everything.</source>
        <translation>Das Mausrad zoomt, Ziehen verschiebt, Ziehen mit Strg zoomt in einen Rahmen, und ein Doppelklick zeigt alles.</translation>
    </message>
    <message>
        <source>Export picture or numbers…</source>
        <translation>Bild oder Zahlen exportieren…</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>Analyse the range in view</source>
        <translation>Sichtbaren Bereich auswerten</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Logarithmic x axis</source>
        <translation>Logarithmische x-Achse</translation>
    </message>
    <message>
        <source>Logarithmic y axis</source>
        <translation>Logarithmische y-Achse</translation>
    </message>
    <message>
        <source>slope %1</source>
        <translation>Steigung %1</translation>
    </message>
    <message>
        <source>Reference slope through this point</source>
        <translation>Referenzsteigung durch diesen Punkt</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Reference slope</source>
        <translation>Referenzsteigung</translation>
    </message>
    <message>
        <source>Exponent:</source>
        <translation>Exponent:</translation>
    </message>
    <message>
        <source>Remove my slopes</source>
        <translation>Eigene Steigungen entfernen</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
</context>
<context>
    <name>gustbench::PreviewPane</name>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Further remarks: %1. Point here to see all.</source>
        <translation>Weitere Hinweise: %1. Zeigen Sie hierher, um alle zu sehen.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>File text</source>
        <translation>Dateitext</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>First rows</source>
        <translation>Erste Zeilen</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Cannot be imported as it is set</source>
        <translation>Mit diesen Einstellungen nicht importierbar</translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation>%1, simuliert</translation>
    </message>
    <message>
        <source>1 channel</source>
        <translation>1 Kanal</translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation>%1 Kanäle</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>%1, a sample every %2</source>
        <translation>%1, ein Messwert alle %2</translation>
    </message>
    <message>
        <source>There are no samples to show.</source>
        <translation>Es gibt keine Messwerte zum Zeigen.</translation>
    </message>
</context>
<context>
    <name>gustbench::QueuePanel</name>
    <message>
        <source>Run all</source>
        <translation>Alle fahren</translation>
    </message>
    <message>
        <source>Add the design, or a sweep of it…</source>
        <translation>Entwurf oder eine Parametervariation davon hinzufügen…</translation>
    </message>
    <message>
        <source>Remove the selected runs</source>
        <translation>Gewählte Läufe entfernen</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Let failed runs wait again</source>
        <translation>Fehlgeschlagene Läufe wieder einreihen</translation>
    </message>
    <message>
        <source>Clear the runs that are done</source>
        <translation>Fertige Läufe entfernen</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>The campaign&apos;s queue cannot be read. %1</source>
        <translation>Die Warteschlange der Kampagne lässt sich nicht lesen. %1</translation>
    </message>
    <message>
        <source>Nothing waits. Add the design, or a sweep of it, with +.</source>
        <translation>Nichts wartet. Fügen Sie mit + den Entwurf oder eine Parametervariation davon hinzu.</translation>
    </message>
    <message>
        <source>Checks all runs that wait, and then plays them in turn. A fault or Stop halts the queue.</source>
        <translation>Prüft alle wartenden Läufe und fährt sie dann der Reihe nach. Eine Störung oder Stopp hält die Warteschlange an.</translation>
    </message>
    <message>
        <source>A double click opens %1.</source>
        <translation>Ein Doppelklick öffnet %1.</translation>
    </message>
    <message>
        <source>The queue has halted. Still waiting: %1. “Run all” goes on with them.</source>
        <translation>Die Warteschlange hat angehalten. Noch wartend: %1. „Alle fahren“ macht mit ihnen weiter.</translation>
    </message>
    <message>
        <source>Nothing waits in the queue, but some of its runs have failed.</source>
        <translation>In der Warteschlange wartet nichts, aber einige ihrer Läufe sind fehlgeschlagen.</translation>
    </message>
    <message>
        <source>A queue needs devices to play it. On this rig, write one table at a time.</source>
        <translation>Eine Warteschlange braucht Geräte, die sie abspielen. Schreiben Sie bei diesem Aufbau eine Tabelle nach der anderen.</translation>
    </message>
</context>
<context>
    <name>gustbench::RecipeActions</name>
    <message>
        <source>Open &amp;recipe</source>
        <translation>&amp;Rezept öffnen</translation>
    </message>
    <message>
        <source>&amp;Save recipe</source>
        <translation>Rezept &amp;speichern</translation>
    </message>
    <message>
        <source>Save recipe &amp;as…</source>
        <translation>Rezept speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export angle table…</source>
        <translation>Winkeltabelle &amp;exportieren…</translation>
    </message>
    <message>
        <source>Save the recipe in the campaign, under its name</source>
        <translation>Das Rezept unter seinem Namen in der Kampagne speichern</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>Open a recipe</source>
        <translation>Rezept öffnen</translation>
    </message>
    <message>
        <source>Recipes (*.json);;All files (*)</source>
        <translation>Rezepte (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>From the campaign</source>
        <translation>Aus der Kampagne</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Save the recipe</source>
        <translation>Rezept speichern</translation>
    </message>
    <message>
        <source>Recipe (*.json)</source>
        <translation>Rezept (*.json)</translation>
    </message>
    <message>
        <source>Export the angle table</source>
        <translation>Winkeltabelle exportieren</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>HDF5 (*.h5)</source>
        <translation>HDF5 (*.h5)</translation>
    </message>
</context>
<context>
    <name>gustbench::RecipeColumn</name>
    <message>
        <source>Recipes</source>
        <translation>Rezepte</translation>
    </message>
    <message>
        <source>Left to itself, the fan runs steadily, at a speed that lets the flaps work in the middle of their range.</source>
        <translation>Ohne Angabe läuft das Gebläse konstant mit einer Drehzahl, bei der die Flügel in der Mitte ihres Bereichs arbeiten.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Fan</source>
        <translation>Gebläse</translation>
    </message>
</context>
<context>
    <name>gustbench::RecipeEditor</name>
    <message>
        <source>Target</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
</context>
<context>
    <name>gustbench::RecordingMessages</name>
    <message>
        <source>none: align by the wind</source>
        <translation>keine: nach dem Wind ausrichten</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
    <message>
        <source>Dismiss this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
    <message>
        <source>Open in Inspect instead</source>
        <translation>Stattdessen in der Auswertung öffnen</translation>
    </message>
    <message>
        <source>Import settings…</source>
        <translation>Importeinstellungen…</translation>
    </message>
    <message>
        <source>The recording of table %1 is accepted.</source>
        <translation>Die Aufzeichnung von Tabelle %1 ist übernommen.</translation>
    </message>
    <message>
        <source>The table begins %1 into it, to within %2 (95 %).</source>
        <translation>Die Tabelle beginnt darin bei %1, auf %2 genau (95 %).</translation>
    </message>
    <message>
        <source>Table %1 is ready to be played.</source>
        <translation>Tabelle %1 kann abgespielt werden.</translation>
    </message>
    <message>
        <source>Nothing has changed: table %1 goes on waiting.</source>
        <translation>Nichts hat sich geändert: Tabelle %1 wartet weiter.</translation>
    </message>
    <message>
        <source>The columns of the recording</source>
        <translation>Die Spalten der Aufzeichnung</translation>
    </message>
    <message>
        <source>Accept the recording</source>
        <translation>Aufzeichnung übernehmen</translation>
    </message>
    <message>
        <source>The campaign remembers your answers for the next recordings.</source>
        <translation>Die Kampagne merkt sich Ihre Antworten für die nächsten Aufzeichnungen.</translation>
    </message>
</context>
<context>
    <name>gustbench::ResultStep</name>
    <message>
        <source>Inspect the runs</source>
        <translation>Läufe auswerten</translation>
    </message>
    <message>
        <source>Export the learned table…</source>
        <translation>Gelernte Tabelle exportieren…</translation>
    </message>
    <message>
        <source>The best round as a complete table for your controller, to play whenever you need this wind.</source>
        <translation>Die beste Runde als vollständige Tabelle für Ihre Steuerung, zum Abspielen, wann immer Sie diesen Wind brauchen.</translation>
    </message>
    <message>
        <source>Open in Design</source>
        <translation>Im Entwurf öffnen</translation>
    </message>
    <message>
        <source>Go to Design</source>
        <translation>Zum Entwurf</translation>
    </message>
    <message>
        <source>Learn another wind</source>
        <translation>Einen anderen Wind lernen</translation>
    </message>
    <message>
        <source>Go on with the steps</source>
        <translation>Mit den Schritten fortfahren</translation>
    </message>
    <message>
        <source>The recording is now a run of the campaign.</source>
        <translation>Die Aufzeichnung ist jetzt ein Lauf der Kampagne.</translation>
    </message>
    <message>
        <source>The campaign keeps it as %1.</source>
        <translation>Die Kampagne bewahrt das Ergebnis als %1.</translation>
    </message>
    <message>
        <source>“%1” is complete</source>
        <translation>„%1“ ist abgeschlossen</translation>
    </message>
    <message>
        <source>No table is waiting.</source>
        <translation>Keine Tabelle wartet.</translation>
    </message>
    <message>
        <source>“%1” is learned</source>
        <translation>„%1“ ist gelernt</translation>
    </message>
    <message>
        <source>“%1” stays as it was</source>
        <translation>„%1“ bleibt unverändert</translation>
    </message>
    <message>
        <source>The RMS error fell from %1 in round 1 to %2 in round %3.</source>
        <translation>Der RMS-Fehler sank von %1 in Runde 1 auf %2 in Runde %3.</translation>
    </message>
    <message>
        <source>The RMS error of round 1 is %1.</source>
        <translation>Der RMS-Fehler von Runde 1 beträgt %1.</translation>
    </message>
    <message>
        <source>It has not reached the noise: turbulence alone would leave %1.</source>
        <translation>Das Rauschen ist nicht erreicht: Die Turbulenz allein ließe %1 übrig.</translation>
    </message>
    <message>
        <source>Export the learned table</source>
        <translation>Gelernte Tabelle exportieren</translation>
    </message>
    <message>
        <source>Table (*.%1)</source>
        <translation>Tabelle (*.%1)</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>Learn on from the best round</source>
        <translation>Von der besten Runde aus weiterlernen</translation>
    </message>
</context>
<context>
    <name>gustbench::RigEditor</name>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Add a channel</source>
        <translation>Kanal hinzufügen</translation>
    </message>
    <message>
        <source>Remove this channel</source>
        <translation>Diesen Kanal entfernen</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Your last changes are not in use yet. %1</source>
        <translation>Ihre letzten Änderungen gelten noch nicht. %1</translation>
    </message>
    <message>
        <source>not watched</source>
        <translation>nicht überwacht</translation>
    </message>
</context>
<context>
    <name>gustbench::RigFileBar</name>
    <message>
        <source>The rig&apos;s name</source>
        <translation>Name des Aufbaus</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>The file serves this window, and “--rig” on the command line.</source>
        <translation>Die Datei dient diesem Fenster und „--rig“ auf der Kommandozeile.</translation>
    </message>
    <message>
        <source>Rig</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Rigs (*.json);;All files (*)</source>
        <translation>Aufbauten (*.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open a rig</source>
        <translation>Aufbau öffnen</translation>
    </message>
    <message>
        <source>Save the rig</source>
        <translation>Aufbau speichern</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>A rig for each driver, to start from. Choosing one connects nothing.</source>
        <translation>Ein Aufbau je Treiber, als Ausgangspunkt. Die Auswahl verbindet nichts.</translation>
    </message>
    <message>
        <source>Replace the rig?</source>
        <translation>Aufbau ersetzen?</translation>
    </message>
    <message>
        <source>Your changes to this rig are not saved.</source>
        <translation>Ihre Änderungen an diesem Aufbau sind nicht gespeichert.</translation>
    </message>
    <message>
        <source>The rig was not saved: correct its settings first.</source>
        <translation>Der Aufbau wurde nicht gespeichert: Korrigieren Sie zuerst seine Einstellungen.</translation>
    </message>
    <message>
        <source>The last rig cannot be opened again, so the simulated tunnel is in use. %1</source>
        <translation>Der letzte Aufbau lässt sich nicht wieder öffnen; daher ist der simulierte Windkanal in Gebrauch. %1</translation>
    </message>
    <message>
        <source>Changed, and not saved</source>
        <translation>Geändert, nicht gespeichert</translation>
    </message>
    <message>
        <source>Changed, and not saved to %1</source>
        <translation>Geändert, nicht in %1 gespeichert</translation>
    </message>
</context>
<context>
    <name>gustbench::RigWorkspace</name>
    <message>
        <source>Test connection</source>
        <translation>Verbindung testen</translation>
    </message>
    <message>
        <source>Reset alarms</source>
        <translation>Alarme quittieren</translation>
    </message>
    <message>
        <source>Hot-wire calibration</source>
        <translation>Hitzdrahtkalibrierung</translation>
    </message>
    <message>
        <source>Parts of the rig</source>
        <translation>Teile des Aufbaus</translation>
    </message>
    <message>
        <source>Probe position</source>
        <translation>Sondenposition</translation>
    </message>
    <message>
        <source>Safety limits</source>
        <translation>Sicherheitsgrenzen</translation>
    </message>
    <message>
        <source>The simulated tunnel&apos;s physics</source>
        <translation>Die Physik des simulierten Windkanals</translation>
    </message>
    <message>
        <source>Connects to this device, and moves nothing.</source>
        <translation>Verbindet mit diesem Gerät und bewegt nichts.</translation>
    </message>
    <message>
        <source>The rig is saved as %1.</source>
        <translation>Der Aufbau ist als %1 gespeichert.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Connecting: %1</source>
        <translation>Verbinden: %1</translation>
    </message>
    <message>
        <source>%1: it is ready, and no real device.</source>
        <translation>%1: bereit, und kein echtes Gerät.</translation>
    </message>
    <message>
        <source>%1: it is connected. %2</source>
        <translation>%1: verbunden. %2</translation>
    </message>
    <message>
        <source>The rig cannot be changed while its devices are in use.</source>
        <translation>Der Aufbau lässt sich nicht ändern, solange seine Geräte in Gebrauch sind.</translation>
    </message>
    <message>
        <source>Devices and calibrations</source>
        <translation>Geräte und Kalibrierungen</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>X-wire calibration</source>
        <translation>X-Draht-Kalibrierung</translation>
    </message>
    <message>
        <source>Acknowledges this device&apos;s faults, and moves nothing.</source>
        <translation>Quittiert die Störungen dieses Geräts und bewegt nichts.</translation>
    </message>
    <message>
        <source>There is no connection to test: this rig exchanges files with your lab.</source>
        <translation>Es gibt keine Verbindung zu testen: Dieser Aufbau tauscht Dateien mit Ihrem Labor aus.</translation>
    </message>
    <message>
        <source>Check program</source>
        <translation>Programm prüfen</translation>
    </message>
    <message>
        <source>Add a further source or a trigger output</source>
        <translation>Weitere Quelle oder Triggerausgang hinzufügen</translation>
    </message>
    <message>
        <source>Remove this device</source>
        <translation>Dieses Gerät entfernen</translation>
    </message>
    <message>
        <source>Tries this device&apos;s program against the protocol, and moves nothing.</source>
        <translation>Prüft, ob das Programm dieses Geräts das Protokoll einhält, und bewegt nichts.</translation>
    </message>
    <message>
        <source>Further source, such as a turbine&apos;s controller</source>
        <translation>Weitere Quelle, etwa die Steuerung einer Anlage</translation>
    </message>
    <message>
        <source>Trigger output, such as for a camera</source>
        <translation>Triggerausgang, etwa für eine Kamera</translation>
    </message>
    <message>
        <source>%1: the check “%2” has failed. %3</source>
        <translation>%1: Die Prüfung „%2“ ist fehlgeschlagen. %3</translation>
    </message>
    <message>
        <source>%1: the program has passed. %2</source>
        <translation>%1: Das Programm hat bestanden. %2</translation>
    </message>
</context>
<context>
    <name>gustbench::RunBar</name>
    <message>
        <source>Faster than the clock</source>
        <translation>Schneller als Echtzeit</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Plays the design, and records it into the campaign.</source>
        <translation>Fährt den Entwurf und zeichnet ihn in der Kampagne auf.</translation>
    </message>
    <message>
        <source>The rig has simulated devices, and its runs are marked so.</source>
        <translation>Der Aufbau hat simulierte Geräte, und seine Läufe sind so gekennzeichnet.</translation>
    </message>
    <message>
        <source>Progress of the run</source>
        <translation>Fortschritt des Laufs</translation>
    </message>
    <message>
        <source>The simulated tunnel runs as fast as the computer can. The data are the same.</source>
        <translation>Der simulierte Windkanal läuft so schnell, wie der Rechner kann. Die Daten sind dieselben.</translation>
    </message>
    <message>
        <source>Arm and start…</source>
        <translation>Freigeben und starten…</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Stopping the devices</source>
        <translation>Geräte werden gestoppt</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Wird gespeichert</translation>
    </message>
    <message>
        <source>Writes the design as a table for your controller. Its recording becomes the run.</source>
        <translation>Schreibt den Entwurf als Tabelle für Ihre Steuerung. Ihre Aufzeichnung wird zum Lauf.</translation>
    </message>
    <message>
        <source>Write the table</source>
        <translation>Tabelle schreiben</translation>
    </message>
</context>
<context>
    <name>gustbench::RunStatusBar</name>
    <message>
        <source>Samples that wait for the disk. At 100 % the run stops, and keeps them.</source>
        <translation>Messwerte, die auf den Datenträger warten. Bei 100 % stoppt der Lauf und behält sie.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>This device is simulated.</source>
        <translation>Dieses Gerät ist simuliert.</translation>
    </message>
    <message>
        <source>This is a real device.</source>
        <translation>Dies ist ein echtes Gerät.</translation>
    </message>
    <message>
        <source>Buffer %1 %</source>
        <translation>Puffer %1 %</translation>
    </message>
    <message>
        <source>Disk: %1 left</source>
        <translation>Platz: noch %1</translation>
    </message>
    <message>
        <source>Disk: %1 free</source>
        <translation>Platz: %1 frei</translation>
    </message>
    <message>
        <source>On the campaign&apos;s disk. During a run: for how long it could go on recording.</source>
        <translation>Auf dem Datenträger der Kampagne. Während eines Laufs: wie lange er noch aufzeichnen könnte.</translation>
    </message>
    <message>
        <source>Exchanges files with your lab</source>
        <translation>Tauscht Dateien mit Ihrem Labor aus</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
</context>
<context>
    <name>gustbench::RunTable</name>
    <message>
        <source>Runs and files</source>
        <translation>Läufe und Dateien</translation>
    </message>
</context>
<context>
    <name>gustbench::RunTableModel</name>
    <message>
        <source>Double click to edit.</source>
        <translation>Zum Bearbeiten doppelklicken.</translation>
    </message>
    <message>
        <source>Filter by it as in “%1&gt;5”.</source>
        <translation>Filtern Sie danach wie in „%1&gt;5“.</translation>
    </message>
    <message>
        <source>Click to sort; right click for more columns.</source>
        <translation>Klick sortiert; Rechtsklick bietet weitere Spalten.</translation>
    </message>
</context>
<context>
    <name>gustbench::RunWorkspace</name>
    <message>
        <source>Go to Design</source>
        <translation>Zum Entwurf</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Auswerten</translation>
    </message>
    <message>
        <source>Queue (%1)</source>
        <translation>Warteschlange (%1)</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Stopped before the recording began.</source>
        <translation>Vor Beginn der Aufzeichnung gestoppt.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Nothing to run yet</source>
        <translation>Noch nichts zu fahren</translation>
    </message>
    <message>
        <source>Runs are recorded into a campaign. Open one, or make a new one.</source>
        <translation>Läufe werden in einer Kampagne aufgezeichnet. Öffnen Sie eine oder legen Sie eine neue an.</translation>
    </message>
    <message>
        <source>Say in Design what wind you want. It then appears here, ready to run.</source>
        <translation>Legen Sie im Entwurf fest, welchen Wind Sie wollen. Er erscheint dann hier, bereit zum Start.</translation>
    </message>
    <message>
        <source>“%1” runs for %2, with the fan at up to %3 %.</source>
        <translation>„%1“ läuft %2 lang, mit dem Gebläse bei bis zu %3 %.</translation>
    </message>
    <message>
        <source>The queue runs unattended. %1</source>
        <translation>Die Warteschlange läuft unbeaufsichtigt. %1</translation>
    </message>
    <message>
        <source>%1  ·  next: %2</source>
        <translation>%1  ·  danach: %2</translation>
    </message>
    <message>
        <source>The run is complete, and saved as %1.</source>
        <translation>Der Lauf ist vollständig und als %1 gespeichert.</translation>
    </message>
    <message>
        <source>%1 What was recorded is saved as %2.</source>
        <translation>%1 Das Aufgezeichnete ist als %2 gespeichert.</translation>
    </message>
    <message>
        <source>Fan %1 %</source>
        <translation>Gebläse %1 %</translation>
    </message>
    <message>
        <source>The grid&apos;s flaps</source>
        <translation>Die Flügel des Gitters</translation>
    </message>
    <message>
        <source>Queue and notes</source>
        <translation>Warteschlange und Notizen</translation>
    </message>
    <message>
        <source>The queue is finished. Runs saved: %1.</source>
        <translation>Die Warteschlange ist abgearbeitet. Gespeicherte Läufe: %1.</translation>
    </message>
    <message>
        <source>The tunnel is already in use: %1.</source>
        <translation>Der Windkanal ist bereits belegt: %1.</translation>
    </message>
    <message>
        <source>Run “%1”</source>
        <translation>Lauf „%1“</translation>
    </message>
</context>
<context>
    <name>gustbench::SectionView</name>
    <message>
        <source>Compute</source>
        <translation>Berechnen</translation>
    </message>
    <message>
        <source>No result for “%1”</source>
        <translation>Kein Ergebnis für „%1“</translation>
    </message>
    <message>
        <source>There is nothing to show for this record.</source>
        <translation>Für diese Messreihe gibt es nichts zu zeigen.</translation>
    </message>
</context>
<context>
    <name>gustbench::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>&amp;Start with the last campaign and workspace</source>
        <translation>&amp;Mit der letzten Kampagne und dem letzten Arbeitsbereich starten</translation>
    </message>
    <message>
        <source>Restart now</source>
        <translation>Jetzt neu starten</translation>
    </message>
    <message>
        <source>It applies from the next start.</source>
        <translation>Sie gilt ab dem nächsten Start.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
</context>
<context>
    <name>gustbench::SettingsPanel</name>
    <message>
        <source>all</source>
        <translation>alles</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Analyse the whole record with the default settings.</source>
        <translation>Die ganze Messreihe mit den Standardeinstellungen auswerten.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Fold the settings away, to make room for the results</source>
        <translation>Die Einstellungen einklappen, um Platz für die Ergebnisse zu machen</translation>
    </message>
</context>
<context>
    <name>gustbench::SettingsWatch</name>
    <message>
        <source>%1: your settings cannot be saved, and the earlier ones stay. The disk may be full, or the folder may be read-only.</source>
        <translation>%1: Ihre Einstellungen lassen sich nicht speichern; die früheren bleiben erhalten. Vielleicht ist der Datenträger voll oder der Ordner schreibgeschützt.</translation>
    </message>
</context>
<context>
    <name>gustbench::StartPage</name>
    <message>
        <source>Design, run and inspect experiments with active grids.</source>
        <translation>Experimente mit aktiven Gittern entwerfen, durchführen und auswerten.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Without hardware</source>
        <translation>Ohne Hardware</translation>
    </message>
    <message>
        <source>Your own work</source>
        <translation>Ihre eigene Arbeit</translation>
    </message>
    <message>
        <source>In your lab</source>
        <translation>In Ihrem Labor</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>In “%1”, a table waits for its recording.</source>
        <translation>In „%1“ wartet eine Tabelle auf ihre Aufzeichnung.</translation>
    </message>
</context>
<context>
    <name>gustbench::StaticTableDialog</name>
    <message>
        <source>Import a table of angles and winds</source>
        <translation>Tabelle von Winkeln und Wind importieren</translation>
    </message>
    <message>
        <source>One row for each flap angle, with the mean wind that you have measured at the probe.</source>
        <translation>Eine Zeile je Flügelwinkel, mit dem mittleren Wind, den Sie an der Sonde gemessen haben.</translation>
    </message>
</context>
<context>
    <name>gustbench::StepList</name>
    <message>
        <source>Campaign folder</source>
        <translation>Kampagnenordner</translation>
    </message>
    <message>
        <source>Data sheet</source>
        <translation>Datenblatt</translation>
    </message>
    <message>
        <source>Wind to learn</source>
        <translation>Zu lernender Wind</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>To go back to an earlier step, abandon the experiment first.</source>
        <translation>Geben Sie das Experiment auf, um zu einem früheren Schritt zurückzugehen.</translation>
    </message>
</context>
<context>
    <name>gustbench::SubjectSource</name>
    <message>
        <source>Listing the runs</source>
        <translation>Läufe werden aufgelistet</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lesen von %1</translation>
    </message>
    <message>
        <source>%1 more files could not be read.</source>
        <translation>%1 weitere Dateien ließen sich nicht lesen.</translation>
    </message>
    <message>
        <source>Adding %1</source>
        <translation>%1 wird hinzugefügt</translation>
    </message>
</context>
<context>
    <name>gustbench::SweepDialog</name>
    <message>
        <source>Settle before each run</source>
        <translation>Einschwingzeit vor jedem Lauf</translation>
    </message>
    <message>
        <source>Add to the queue</source>
        <translation>Zur Warteschlange hinzufügen</translation>
    </message>
    <message>
        <source>Its values</source>
        <translation>Seine Werte</translation>
    </message>
    <message>
        <source>now %1</source>
        <translation>derzeit %1</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Runs: %1, which take about %2.</source>
        <translation>Läufe: %1, sie dauern etwa %2.</translation>
    </message>
    <message>
        <source>The wait at the protocol&apos;s first step, before the recording begins.</source>
        <translation>Die Wartezeit beim ersten Schritt des Protokolls, bevor die Aufzeichnung beginnt.</translation>
    </message>
    <message>
        <source>“%1” is added as it is, or once for each combination of the values below. Give them as a list, such as 5, 6, 7, or as a range FROM:STEP:TO, such as 1:0.5:4.</source>
        <translation>„%1“ wird unverändert hinzugefügt, oder einmal für jede Kombination der Werte unten. Geben Sie sie als Liste an, etwa 5; 6; 7, oder als Bereich VON:SCHRITT:BIS, etwa 1:0.5:4.</translation>
    </message>
    <message>
        <source>What to vary</source>
        <translation>Was variiert wird</translation>
    </message>
    <message>
        <source>Choose one, or type any key of the recipe, such as target.parts[0].duration_s.</source>
        <translation>Wählen Sie aus oder geben Sie einen beliebigen Schlüssel des Rezepts ein, etwa target.parts[0].duration_s.</translation>
    </message>
    <message>
        <source>Each row needs both what to vary and its values.</source>
        <translation>Jede Zeile braucht sowohl, was variiert wird, als auch die Werte.</translation>
    </message>
</context>
<context>
    <name>gustbench::TablesView</name>
    <message>
        <source>Copy this table</source>
        <translation>Diese Tabelle kopieren</translation>
    </message>
    <message>
        <source>Export this table as CSV…</source>
        <translation>Diese Tabelle als CSV exportieren…</translation>
    </message>
    <message>
        <source>Export table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Table as CSV (*.csv)</source>
        <translation>Tabelle als CSV (*.csv)</translation>
    </message>
</context>
<context>
    <name>gustbench::TargetEditor</name>
    <message>
        <source>Kind of target</source>
        <translation>Art der Vorgabe</translation>
    </message>
    <message>
        <source>Parts of the target</source>
        <translation>Teile der Vorgabe</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>Remove this part</source>
        <translation>Diesen Teil entfernen</translation>
    </message>
    <message>
        <source>Move this part up</source>
        <translation>Diesen Teil nach oben schieben</translation>
    </message>
    <message>
        <source>Move this part down</source>
        <translation>Diesen Teil nach unten schieben</translation>
    </message>
</context>
<context>
    <name>gustbench::Task</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht.</translation>
    </message>
</context>
<context>
    <name>gustbench::TaskBar</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>gustbench::Text</name>
    <message>
        <source>Some of: %1. Default: all.</source>
        <translation>Einige von: %1. Standard: alle.</translation>
    </message>
    <message>
        <source>Default: %1. On request: %2, or all.</source>
        <translation>Standard: %1. Auf Anforderung: %2 oder all.</translation>
    </message>
    <message>
        <source>Stretch of each record to analyse</source>
        <translation>Auszuwertender Abschnitt jeder Messreihe</translation>
    </message>
    <message>
        <source>Sections to compute</source>
        <translation>Zu berechnende Abschnitte</translation>
    </message>
    <message>
        <source>PDF file for a report</source>
        <translation>PDF-Datei für einen Bericht</translation>
    </message>
    <message>
        <source>Folder for a file of each plot</source>
        <translation>Ordner für je eine Datei pro Diagramm</translation>
    </message>
    <message>
        <source>Kind of those files</source>
        <translation>Art dieser Dateien</translation>
    </message>
    <message>
        <source>There is no section “%1”. The sections are: %2.</source>
        <translation>Es gibt keinen Abschnitt „%1“. Die Abschnitte sind: %2.</translation>
    </message>
    <message>
        <source>These results come from the simulated tunnel.</source>
        <translation>Diese Ergebnisse stammen aus dem simulierten Windkanal.</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Standard: %1.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>Unexpected argument “%1”.</source>
        <translation>Unerwartetes Argument „%1“.</translation>
    </message>
    <message>
        <source>Print one JSON object instead of the summary.</source>
        <translation>Statt der Zusammenfassung ein JSON-Objekt ausgeben.</translation>
    </message>
    <message>
        <source>Measure the grid&apos;s static transfer function and dynamic response, or import a table.</source>
        <translation>Die statische Übertragungsfunktion und den Frequenzgang des Gitters messen oder eine Tabelle importieren.</translation>
    </message>
    <message>
        <source>What to measure</source>
        <translation>Was gemessen wird</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Beides</translation>
    </message>
    <message>
        <source>Static</source>
        <translation>Statisch</translation>
    </message>
    <message>
        <source>Dynamic</source>
        <translation>Dynamisch</translation>
    </message>
    <message>
        <source>Cannot write to standard output.</source>
        <translation>In die Standardausgabe lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Demo (simulated)</source>
        <translation>Demo (simuliert)</translation>
    </message>
    <message>
        <source>Simulated runs in %1:
  %2
</source>
        <translation>Simulierte Läufe in %1:
  %2
</translation>
    </message>
    <message>
        <source>Make a campaign of simulated runs: sines, gusts, turbulence and three turbines.</source>
        <translation>Eine Kampagne simulierter Läufe erstellen: Sinusschwingungen, Böen, Turbulenz und drei Anlagen.</translation>
    </message>
    <message>
        <source>The rig has no hot-wire “%1”. Its wires are: %2.</source>
        <translation>Der Aufbau hat keinen Hitzdraht „%1“. Seine Drähte sind: %2.</translation>
    </message>
    <message>
        <source>Kept as %1</source>
        <translation>Übernommen als %1</translation>
    </message>
    <message>
        <source>Without --rig, the calibration is kept for the simulated tunnel&apos;s wire.</source>
        <translation>Ohne --rig wird die Kalibrierung für den Draht des simulierten Windkanals übernommen.</translation>
    </message>
    <message>
        <source>The hot-wire&apos;s channel</source>
        <translation>Der Kanal des Hitzdrahts</translation>
    </message>
    <message>
        <source>Without it, all are measured, and a table is for the first.</source>
        <translation>Ohne ihn werden alle gemessen, und eine Tabelle gilt für den ersten.</translation>
    </message>
    <message>
        <source>The two wires&apos; channels</source>
        <translation>Die Kanäle der beiden Drähte</translation>
    </message>
    <message>
        <source>Calibrate hot-wires by steps of the fan, or from a table of speeds and volts.</source>
        <translation>Hitzdrähte mit Gebläsestufen oder aus einer Tabelle von Geschwindigkeiten und Spannungen kalibrieren.</translation>
    </message>
    <message>
        <source>Calibrate an X-wire from a table of yaw angles and both wires&apos; volts.</source>
        <translation>Einen X-Draht aus einer Tabelle der Gierwinkel und der Spannungen beider Drähte kalibrieren.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>Fehlend</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>Rate (Hz)</source>
        <translation>Rate (Hz)</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation>%1, simuliert</translation>
    </message>
    <message>
        <source>List the channels of a run file or a data file.</source>
        <translation>Die Kanäle einer Lauf- oder Datendatei auflisten.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Lesen von %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Recovered %1, which holds %2.</source>
        <translation>%1 wurde wiederhergestellt und enthält %2.</translation>
    </message>
    <message>
        <source>There is no run to recover.</source>
        <translation>Es gibt keinen Lauf zum Wiederherstellen.</translation>
    </message>
    <message>
        <source>%1: a crash has left a run unfinished; the command “recover” restores it.</source>
        <translation>%1: Ein Absturz hat einen Lauf unfertig hinterlassen; der Befehl „recover“ stellt ihn wieder her.</translation>
    </message>
    <message>
        <source>%1: sound</source>
        <translation>%1: intakt</translation>
    </message>
    <message>
        <source>%1: DAMAGED</source>
        <translation>%1: BESCHÄDIGT</translation>
    </message>
    <message>
        <source>Runs checked: %1. Damaged: %2.</source>
        <translation>Geprüfte Läufe: %1. Beschädigt: %2.</translation>
    </message>
    <message>
        <source>Restore the runs that a crash has left unfinished in a campaign.</source>
        <translation>Die Läufe einer Kampagne wiederherstellen, die ein Absturz unfertig hinterlassen hat.</translation>
    </message>
    <message>
        <source>Check campaigns or run files against their checksums.</source>
        <translation>Kampagnen oder Laufdateien anhand ihrer Prüfsummen prüfen.</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Runde</translation>
    </message>
    <message>
        <source>RMS error (m/s)</source>
        <translation>RMS-Fehler (m/s)</translation>
    </message>
    <message>
        <source>Simulated run</source>
        <translation>Simulierter Lauf</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Run, compare with the wanted wind, correct and repeat; keep the best protocol.</source>
        <translation>Fahren, mit dem Sollwind vergleichen, korrigieren und wiederholen; das beste Protokoll behalten.</translation>
    </message>
    <message>
        <source>The most runs to make</source>
        <translation>Höchstzahl der Läufe</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Unterbrochen.</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht.</translation>
    </message>
    <message>
        <source>It would work with %1.</source>
        <translation>Mit %1 ginge es.</translation>
    </message>
    <message>
        <source>The calibrations are those of a simulated tunnel.
</source>
        <translation>Die Kalibrierungen sind die eines simulierten Windkanals.
</translation>
    </message>
    <message>
        <source>%1: the protocol is not feasible, so %2 was not written.</source>
        <translation>%1: Das Protokoll ist nicht machbar; %2 wurde daher nicht geschrieben.</translation>
    </message>
    <message>
        <source>Turn a recipe into shaft angles, check the limits and predict the wind.</source>
        <translation>Ein Rezept in Wellenwinkel umsetzen, die Grenzen prüfen und den Wind vorhersagen.</translation>
    </message>
    <message>
        <source>Write the angle table</source>
        <translation>Die Winkeltabelle schreiben</translation>
    </message>
    <message>
        <source>CSV, or HDF5 for a name that ends in .h5.</source>
        <translation>CSV, oder HDF5 bei einem Namen, der auf .h5 endet.</translation>
    </message>
    <message>
        <source>Plot the spectrum against reduced frequency</source>
        <translation>Das Spektrum über der reduzierten Frequenz auftragen</translation>
    </message>
    <message>
        <source>The queue has halted. %1</source>
        <translation>Die Warteschlange hat angehalten. %1</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>File or reason</source>
        <translation>Datei oder Grund</translation>
    </message>
    <message>
        <source>The queue is empty.</source>
        <translation>Die Warteschlange ist leer.</translation>
    </message>
    <message>
        <source>--start runs them.</source>
        <translation>--start fährt sie.</translation>
    </message>
    <message>
        <source>KEY=VALUES, several with “;” between them</source>
        <translation>SCHLÜSSEL=WERTE, mehrere durch „;“ getrennt</translation>
    </message>
    <message>
        <source>A key of the recipe, or probe.distance_m. Values are a list or FROM:STEP:TO.</source>
        <translation>Ein Schlüssel des Rezepts oder probe.distance_m. Werte sind eine Liste oder VON:SCHRITT:BIS.</translation>
    </message>
    <message>
        <source>Time to settle before each run</source>
        <translation>Einschwingzeit vor jedem Lauf</translation>
    </message>
    <message>
        <source>Run all that wait</source>
        <translation>Alle wartenden fahren</translation>
    </message>
    <message>
        <source>Let those that failed wait again</source>
        <translation>Die fehlgeschlagenen wieder einreihen</translation>
    </message>
    <message>
        <source>Empty the queue first</source>
        <translation>Die Warteschlange zuerst leeren</translation>
    </message>
    <message>
        <source>Add recipes to a campaign&apos;s queue, list it, or run it.</source>
        <translation>Rezepte zur Warteschlange einer Kampagne hinzufügen, sie auflisten oder abarbeiten.</translation>
    </message>
    <message>
        <source>The campaign&apos;s folder</source>
        <translation>Der Ordner der Kampagne</translation>
    </message>
    <message>
        <source>The rig file</source>
        <translation>Die Aufbaudatei</translation>
    </message>
    <message>
        <source>Without one, the tunnel is simulated.</source>
        <translation>Ohne sie wird der Windkanal simuliert.</translation>
    </message>
    <message>
        <source>Allow real devices to move</source>
        <translation>Echten Geräten erlauben, sich zu bewegen</translation>
    </message>
    <message>
        <source>Do not wait for the clock (simulated rig only)</source>
        <translation>Schneller als Echtzeit (nur simulierter Aufbau)</translation>
    </message>
    <message>
        <source>%1: this rig has real devices. Check the following, then add --arm.</source>
        <translation>%1: Dieser Aufbau hat echte Geräte. Prüfen Sie Folgendes und fügen Sie dann --arm hinzu.</translation>
    </message>
    <message>
        <source>%1: this rig has real devices, which cannot run with --fast.</source>
        <translation>%1: Dieser Aufbau hat echte Geräte, die nicht mit --fast laufen können.</translation>
    </message>
    <message>
        <source>Simulated run, %1: %2
</source>
        <translation>Simulierter Lauf, %1: %2
</translation>
    </message>
    <message>
        <source>Run, %1: %2
</source>
        <translation>Lauf, %1: %2
</translation>
    </message>
    <message>
        <source>Run a recipe and record it. A run file in its place repeats that run&apos;s angles.</source>
        <translation>Ein Rezept fahren und aufzeichnen. Eine Laufdatei an seiner Stelle wiederholt die Winkel jenes Laufs.</translation>
    </message>
    <message>
        <source>%1: cannot write the picture.</source>
        <translation>%1: Das Bild lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Design, run and inspect experiments with active grids.</source>
        <translation>Experimente mit aktiven Gittern entwerfen, durchführen und auswerten.</translation>
    </message>
    <message>
        <source>The workspace to show.</source>
        <translation>Der zu zeigende Arbeitsbereich.</translation>
    </message>
    <message>
        <source>Save the window once its plots are drawn, and exit.</source>
        <translation>Das Fenster speichern, sobald seine Diagramme gezeichnet sind, und beenden.</translation>
    </message>
    <message>
        <source>A campaign, a recipe, or run and data files.</source>
        <translation>Eine Kampagne, ein Rezept oder Lauf- und Datendateien.</translation>
    </message>
    <message>
        <source>--workspace must be one of %1, not “%2”.</source>
        <translation>--workspace muss einer der Werte %1 sein, nicht „%2“.</translation>
    </message>
    <message>
        <source>There is no analysis “%1”.</source>
        <translation>Es gibt keine Analyse „%1“.</translation>
    </message>
    <message>
        <source>There is no record to analyse.</source>
        <translation>Es gibt keine Messreihe zum Auswerten.</translation>
    </message>
    <message>
        <source>%1: the file gives no sample rate. Supply one with the import setting --rate.</source>
        <translation>%1: Die Datei nennt keine Abtastrate. Geben Sie eine mit der Importeinstellung --rate an.</translation>
    </message>
    <message>
        <source>%1 is sampled at %2 and %3 at %4, so they cannot be pooled.</source>
        <translation>%1 ist mit %2 abgetastet und %3 mit %4; sie lassen sich daher nicht zusammenfassen.</translation>
    </message>
    <message>
        <source>%1 is in %2 and %3 in %4, so they cannot be pooled.</source>
        <translation>%1 ist in %2 und %3 in %4; sie lassen sich daher nicht zusammenfassen.</translation>
    </message>
    <message>
        <source>%1, ratio</source>
        <translation>%1, Verhältnis</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Verhältnis</translation>
    </message>
    <message>
        <source>Divided by %1, wherever that differs from zero. Bands as for independent records.</source>
        <translation>Geteilt durch %1, wo immer dies von null abweicht. Bänder wie für unabhängige Messreihen.</translation>
    </message>
    <message>
        <source>There is no point at which both records have a value and that of %1 differs from zero.</source>
        <translation>An keinem Punkt haben beide Messreihen einen Wert, der bei %1 von null abweicht.</translation>
    </message>
    <message>
        <source>Divided by %1.</source>
        <translation>Geteilt durch %1.</translation>
    </message>
    <message>
        <source>In %1 it is undefined, or may be zero.</source>
        <translation>In %1 ist der Wert undefiniert oder könnte null sein.</translation>
    </message>
    <message>
        <source>Shaft angle</source>
        <translation>Wellenwinkel</translation>
    </message>
    <message>
        <source>Measure the sweeps, or import a table.</source>
        <translation>Messen Sie die Winkelfahrten oder importieren Sie eine Tabelle.</translation>
    </message>
    <message>
        <source>Static transfer function</source>
        <translation>Übertragungsfunktion</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>Residuals</source>
        <translation>Residuen</translation>
    </message>
    <message>
        <source>Mean minus fit</source>
        <translation>Mittel − Fit</translation>
    </message>
    <message>
        <source>Fan</source>
        <translation>Gebläse</translation>
    </message>
    <message>
        <source>Reach (m/s)</source>
        <translation>Stellbereich (m/s)</translation>
    </message>
    <message>
        <source>Scatter (m/s)</source>
        <translation>Streuung (m/s)</translation>
    </message>
    <message>
        <source>Fan %1</source>
        <translation>Gebläse %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>used for design</source>
        <translation>für den Entwurf genutzt</translation>
    </message>
    <message>
        <source>Reduced frequency k</source>
        <translation>Reduzierte Frequenz k</translation>
    </message>
    <message>
        <source>Measure the dynamic response.</source>
        <translation>Messen Sie den Frequenzgang.</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Measured over quasi-steady</source>
        <translation>Ist / quasistationär</translation>
    </message>
    <message>
        <source>Phase, without convection</source>
        <translation>Phase, ohne Konvektion</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Kohärenz</translation>
    </message>
    <message>
        <source>Coherence between periods</source>
        <translation>Kohärenz der Perioden</translation>
    </message>
    <message>
        <source>Measured, 95 %</source>
        <translation>Gemessen, 95 %</translation>
    </message>
    <message>
        <source>Used for design</source>
        <translation>Im Entwurf</translation>
    </message>
    <message>
        <source>Neuhaus (2022)</source>
        <translation>Neuhaus (2022)</translation>
    </message>
    <message>
        <source>Gain at k = 0.2</source>
        <translation>Verstärkung bei k = 0.2</translation>
    </message>
    <message>
        <source>Trusted up to k</source>
        <translation>Verlässlich bis k</translation>
    </message>
    <message>
        <source>Lag of the fan</source>
        <translation>Verzögerung des Gebläses</translation>
    </message>
    <message>
        <source>Calibration of the simulated grid</source>
        <translation>Kalibrierung des simulierten Gitters</translation>
    </message>
    <message>
        <source>Calibration of the grid</source>
        <translation>Kalibrierung des Gitters</translation>
    </message>
    <message>
        <source>This is not a run of a sine or of a repeated recipe. Give the period of the event (--period).</source>
        <translation>Dies ist kein Lauf eines Sinus oder eines wiederholten Rezepts. Geben Sie die Periode des Ereignisses an (--period).</translation>
    </message>
    <message>
        <source>A period of %1 holds fewer than 8 samples.</source>
        <translation>Eine Periode von %1 enthält weniger als 8 Messwerte.</translation>
    </message>
    <message>
        <source>Repetitions are aligned within one record, so choose only one.</source>
        <translation>Wiederholungen werden innerhalb einer Messreihe ausgerichtet; wählen Sie daher nur eine.</translation>
    </message>
    <message>
        <source>Time within the period</source>
        <translation>Zeit in der Periode</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Of a sine fitted to the mean.</source>
        <translation>Eines an das Mittel gefitteten Sinus.</translation>
    </message>
    <message>
        <source>Amplitude over the wanted one</source>
        <translation>Amplitude / Soll</translation>
    </message>
    <message>
        <source>RMSE over amplitude</source>
        <translation>RMSE / Amplitude</translation>
    </message>
    <message>
        <source>About the fit; good below 0.71.</source>
        <translation>Um den Fit; gut unter 0.71.</translation>
    </message>
    <message>
        <source>The sine hardly stands out from the turbulence.</source>
        <translation>Der Sinus hebt sich kaum von der Turbulenz ab.</translation>
    </message>
    <message>
        <source>Sine fit</source>
        <translation>Sinus-Fit</translation>
    </message>
    <message>
        <source>Height of the step</source>
        <translation>Sprunghöhe</translation>
    </message>
    <message>
        <source>Wanted height</source>
        <translation>Sollhöhe</translation>
    </message>
    <message>
        <source>Time to %1 % up</source>
        <translation>Anstiegszeit auf %1 %</translation>
    </message>
    <message>
        <source>Time to %1 % down</source>
        <translation>Abfallzeit auf %1 %</translation>
    </message>
    <message>
        <source>The shortest time in which the mean changes by so much, if it ever does.</source>
        <translation>Die kürzeste Zeit, in der sich das Mittel um so viel ändert, falls es das je tut.</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Böenstärke</translation>
    </message>
    <message>
        <source>From the dips to the peak. A perfect IEC gust measures 1.008 times its setting.</source>
        <translation>Von den Senken bis zur Spitze. Eine perfekte IEC-Böe misst das 1.008-Fache ihres Einstellwerts.</translation>
    </message>
    <message>
        <source>Magnitude over the wanted one</source>
        <translation>Böenstärke / Soll</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>From dip to dip. A perfect IEC gust measures 1.064 times its setting.</source>
        <translation>Von Senke zu Senke. Eine perfekte IEC-Böe misst das 1.064-Fache ihres Einstellwerts.</translation>
    </message>
    <message>
        <source>Symmetry</source>
        <translation>Symmetrie</translation>
    </message>
    <message>
        <source>The correlation of the two sides of the peak.</source>
        <translation>Die Korrelation der beiden Flanken der Spitze.</translation>
    </message>
    <message>
        <source>Mean over the repetitions</source>
        <translation>Mittel über die Wiederholungen</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Wanted</source>
        <translation>Soll</translation>
    </message>
    <message>
        <source>The band is one standard deviation of single repetitions, each averaged over %1.</source>
        <translation>Das Band ist eine Standardabweichung der einzelnen Wiederholungen, jede über %1 gemittelt.</translation>
    </message>
    <message>
        <source>Repetitions</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>RMS error</source>
        <translation>RMS-Fehler</translation>
    </message>
    <message>
        <source>There is no wanted wind to compare with.</source>
        <translation>Es gibt keinen Sollwind zum Vergleichen.</translation>
    </message>
    <message>
        <source>Of the mean against the wanted wind, over the period.</source>
        <translation>Des Mittels gegenüber dem Sollwind, über die Periode.</translation>
    </message>
    <message>
        <source>This needs a second probe, and the record has no other channel like “%1”.</source>
        <translation>Dies braucht eine zweite Sonde, und die Messreihe hat keinen weiteren Kanal wie „%1“.</translation>
    </message>
    <message>
        <source>Mean at each probe</source>
        <translation>Mittel an jeder Sonde</translation>
    </message>
    <message>
        <source>Correlation with %1</source>
        <translation>Korrelation mit %1</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>Sonde</translation>
    </message>
    <message>
        <source>Correlation of the means</source>
        <translation>Korrelation der Mittel</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Relative strength</source>
        <translation>Relative Stärke</translation>
    </message>
    <message>
        <source>Repeated events</source>
        <translation>Wiederholte Ereignisse</translation>
    </message>
    <message>
        <source>The quality of repeated sines, steps and gusts, and their coherence across probes.</source>
        <translation>Die Güte wiederholter Sinusschwingungen, Sprünge und Böen und ihre Kohärenz zwischen Sonden.</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>As in the recipe</source>
        <translation>Wie im Rezept</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Gust</source>
        <translation>Böe</translation>
    </message>
    <message>
        <source>A run&apos;s recipe gives it.</source>
        <translation>Das Rezept eines Laufs gibt sie vor.</translation>
    </message>
    <message>
        <source>Start of a period</source>
        <translation>Beginn einer Periode</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Auflösung</translation>
    </message>
    <message>
        <source>Other probes</source>
        <translation>Weitere Sonden</translation>
    </message>
    <message>
        <source>Event quality</source>
        <translation>Ereignisgüte</translation>
    </message>
    <message>
        <source>Across probes</source>
        <translation>Zwischen Sonden</translation>
    </message>
    <message>
        <source>Learning runs the protocol, compares the wind with the wanted one, corrects, and runs it again.</source>
        <translation>Das Lernen fährt das Protokoll, vergleicht den Wind mit dem Sollwind, korrigiert und fährt es erneut.</translation>
    </message>
    <message>
        <source>Time at the grid</source>
        <translation>Zeit am Gitter</translation>
    </message>
    <message>
        <source>Error of each round</source>
        <translation>Fehler jeder Runde</translation>
    </message>
    <message>
        <source>No round has been run yet.</source>
        <translation>Bisher wurde keine Runde gefahren.</translation>
    </message>
    <message>
        <source>Round 1</source>
        <translation>Runde 1</translation>
    </message>
    <message>
        <source>Round %1, the best</source>
        <translation>Runde %1, die beste</translation>
    </message>
    <message>
        <source>Of the mean over the repetitions, up to k = 0.5. Turbulence that does not average out sets a floor.</source>
        <translation>Des Mittels über die Wiederholungen, bis k = 0.5. Turbulenz, die sich nicht herausmittelt, setzt eine Untergrenze.</translation>
    </message>
    <message>
        <source>Quasi-steady</source>
        <translation>Quasistationär</translation>
    </message>
    <message>
        <source>With dynamics</source>
        <translation>Mit Dynamik</translation>
    </message>
    <message>
        <source>beyond a limit</source>
        <translation>jenseits einer Grenze</translation>
    </message>
    <message>
        <source>Shaft %1</source>
        <translation>Welle %1</translation>
    </message>
    <message>
        <source>Compensating</source>
        <translation>Ausgleichend</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>Gauß</translation>
    </message>
    <message>
        <source>Lags from the top: %1; each raised 100-fold.</source>
        <translation>Zeitversätze von oben: %1; je um den Faktor 100 angehoben.</translation>
    </message>
    <message>
        <source>quasi-steady</source>
        <translation>quasistationär</translation>
    </message>
    <message>
        <source>damped</source>
        <translation>gedämpft</translation>
    </message>
    <message>
        <source>flaps&apos; own turbulence</source>
        <translation>Eigenturbulenz der Flügel</translation>
    </message>
    <message>
        <source>Shaft angles</source>
        <translation>Wellenwinkel</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>PSD</source>
        <translation>PSD</translation>
    </message>
    <message>
        <source>Shape factor</source>
        <translation>Formparameter</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>Shape factor λ²</source>
        <translation>Formparameter λ²</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>Wahrscheinlichkeitsdichte</translation>
    </message>
    <message>
        <source>Increment PDFs</source>
        <translation>Inkrement-PDFs</translation>
    </message>
    <message>
        <source>Increment</source>
        <translation>Inkrement</translation>
    </message>
    <message>
        <source>Blockage</source>
        <translation>Versperrung</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>Wanted and quasi-steady</source>
        <translation>Soll und quasistationär</translation>
    </message>
    <message>
        <source>The transfer function does not predict the wind of this motion. Run it to see.</source>
        <translation>Die Übertragungsfunktion sagt den Wind dieser Bewegung nicht voraus. Ein Lauf zeigt ihn.</translation>
    </message>
    <message>
        <source>A prediction needs the grid&apos;s static calibration.</source>
        <translation>Eine Vorhersage braucht die statische Kalibrierung des Gitters.</translation>
    </message>
    <message>
        <source>The protocol is too short for this plot.</source>
        <translation>Das Protokoll ist für dieses Diagramm zu kurz.</translation>
    </message>
    <message>
        <source>%1: feasible</source>
        <translation>%1: machbar</translation>
    </message>
    <message>
        <source>%1: not feasible</source>
        <translation>%1: nicht machbar</translation>
    </message>
    <message>
        <source>Predicted mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Std</source>
        <translation>Stdabw.</translation>
    </message>
    <message>
        <source>Shafts up to</source>
        <translation>Wellen bis</translation>
    </message>
    <message>
        <source>Blockage up to</source>
        <translation>Versperrung bis</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Compensated up to k</source>
        <translation>Kompensiert bis k</translation>
    </message>
    <message>
        <source>Click to add or move a point, and on a point to remove it.</source>
        <translation>Ein Klick setzt oder verschiebt einen Punkt, ein Klick auf einen Punkt entfernt ihn.</translation>
    </message>
    <message>
        <source>Hatched</source>
        <translation>Schraffiert</translation>
    </message>
    <message>
        <source>%1, low</source>
        <translation>%1, unten</translation>
    </message>
    <message>
        <source>%1, high</source>
        <translation>%1, oben</translation>
    </message>
    <message>
        <source>The plot has no numbers to export.</source>
        <translation>Das Diagramm hat keine Zahlen zum Exportieren.</translation>
    </message>
    <message>
        <source>%1: cannot write the file: %2</source>
        <translation>%1: Die Datei lässt sich nicht schreiben: %2</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>%1 pooled</source>
        <translation>%1 zusammengefasst</translation>
    </message>
    <message>
        <source>Time range</source>
        <translation>Zeitbereich</translation>
    </message>
    <message>
        <source>Analyse only this stretch of each record. Drag over the time trace with Shift to choose it.</source>
        <translation>Nur diesen Abschnitt jeder Messreihe auswerten. Zum Auswählen mit Umschalt über den Zeitverlauf ziehen.</translation>
    </message>
    <message>
        <source>Analysed</source>
        <translation>Ausgewertet</translation>
    </message>
    <message>
        <source>Only the first %1 of the %2 records are shown. Pool and Trend take any number.</source>
        <translation>Nur die ersten %1 der %2 Messreihen werden gezeigt. „Zusammenfassen“ und „Trend“ nehmen beliebig viele.</translation>
    </message>
    <message>
        <source>Result: %1</source>
        <translation>Ergebnis: %1</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>A column of the table, which is of whole runs, or a result of the open tab.</source>
        <translation>Eine Spalte der Tabelle, die für ganze Läufe gilt, oder ein Ergebnis des offenen Reiters.</translation>
    </message>
    <message>
        <source>against</source>
        <translation>über</translation>
    </message>
    <message>
        <source>A curve for each</source>
        <translation>Eine Kurve je</translation>
    </message>
    <message>
        <source>The table’s figures are of whole runs. The settings apply only when a result is plotted.</source>
        <translation>Die Zahlen der Tabelle gelten für ganze Läufe. Die Einstellungen wirken nur, wenn ein Ergebnis aufgetragen wird.</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Wird berechnet…</translation>
    </message>
    <message>
        <source>%1, pooled</source>
        <translation>%1, zusammengefasst</translation>
    </message>
    <message>
        <source>%1: import settings</source>
        <translation>%1: Importeinstellungen</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 channels. Choose any other in the first tab.</source>
        <translation>Dies sind die ersten %1 von %2 Kanälen. Jeden anderen wählen Sie im ersten Reiter.</translation>
    </message>
    <message>
        <source>Time trace</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Messwert-Nr.</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Überblick</translation>
    </message>
    <message>
        <source>The record at a glance, all its channels, and where it comes from.</source>
        <translation>Die Messreihe auf einen Blick, alle ihre Kanäle und ihre Herkunft.</translation>
    </message>
    <message>
        <source>At a glance</source>
        <translation>Auf einen Blick</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Provenance</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>(see the file)</source>
        <translation>(siehe Datei)</translation>
    </message>
    <message>
        <source>[%1 values]</source>
        <translation>[%1 Werte]</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Ursprung</translation>
    </message>
    <message>
        <source>Simulated, not measured</source>
        <translation>Simuliert, nicht gemessen</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Reason for the stop</source>
        <translation>Grund des Abbruchs</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Probe behind the grid</source>
        <translation>Sonde hinter dem Gitter</translation>
    </message>
    <message>
        <source>Probe before the rotor</source>
        <translation>Sonde vor dem Rotor</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Byte</translation>
    </message>
    <message>
        <source>Last changed</source>
        <translation>Zuletzt geändert</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Length (samples)</source>
        <translation>Länge (Messwerte)</translation>
    </message>
    <message>
        <source>Duration (s)</source>
        <translation>Dauer (s)</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>%1 triggers are not listed.</source>
        <translation>%1 Trigger sind nicht aufgeführt.</translation>
    </message>
    <message>
        <source>Recipe</source>
        <translation>Rezept</translation>
    </message>
    <message>
        <source>Rig</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Kalibrierungen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Automatic or unused</source>
        <translation>Automatisch oder ungenutzt</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Calibration of %1</source>
        <translation>Kalibrierung von %1</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>Wind speed</source>
        <translation>Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>This calibration came without its points.</source>
        <translation>Diese Kalibrierung kam ohne ihre Messpunkte.</translation>
    </message>
    <message>
        <source>King&apos;s law</source>
        <translation>Kingsches Gesetz</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynom</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Rms residual</source>
        <translation>RMS-Residuum</translation>
    </message>
    <message>
        <source>Law − reference</source>
        <translation>Kennlinie − Referenz</translation>
    </message>
    <message>
        <source>%1: the law fits the points poorly.</source>
        <translation>%1: Die Kennlinie passt schlecht zu den Punkten.</translation>
    </message>
    <message>
        <source>Largest drift</source>
        <translation>Größte Drift</translation>
    </message>
    <message>
        <source>%1 has drifted by up to %2 % since its last calibration. Runs between the two are uncertain by as much.</source>
        <translation>%1 ist seit der letzten Kalibrierung um bis zu %2 % gedriftet. Läufe zwischen beiden sind um ebenso viel unsicher.</translation>
    </message>
    <message>
        <source>Drift since the calibration before</source>
        <translation>Drift seit der vorigen Kalibrierung</translation>
    </message>
    <message>
        <source>Old − new</source>
        <translation>Alt − neu</translation>
    </message>
    <message>
        <source>Effective angle of %1</source>
        <translation>Effektiver Winkel von %1</translation>
    </message>
    <message>
        <source>X-wire</source>
        <translation>X-Draht</translation>
    </message>
    <message>
        <source>Rms error of the yaw angle</source>
        <translation>RMS-Fehler des Gierwinkels</translation>
    </message>
    <message>
        <source>No samples yet.</source>
        <translation>Noch keine Messwerte.</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>No live statistics for this channel; Inspect analyses it.</source>
        <translation>Keine Live-Statistik für diesen Kanal; die Auswertung analysiert ihn.</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Mittelwert %1</translation>
    </message>
    <message>
        <source>Intensity %1</source>
        <translation>Turbulenzgrad %1</translation>
    </message>
    <message>
        <source>from %1 on</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>data file</source>
        <translation>Datendatei</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
    <message>
        <source>simulated, %1</source>
        <translation>simuliert, %1</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Turbulenzgrad</translation>
    </message>
    <message>
        <source>%1, std</source>
        <translation>%1, Stdabw.</translation>
    </message>
    <message>
        <source>Recipe: %1</source>
        <translation>Rezept: %1</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Schlagwörter</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>%1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>95 % from</source>
        <translation>95 % von</translation>
    </message>
    <message>
        <source>95 % to</source>
        <translation>95 % bis</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Messreihe</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>No run has both values.</source>
        <translation>Kein Lauf hat beide Werte.</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(ohne)</translation>
    </message>
    <message>
        <source>Bars: 95 %.</source>
        <translation>Balken: 95 %.</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Left out, for want of a value in the same unit: %1.</source>
        <translation>Ausgelassen, da ein Wert in derselben Einheit fehlt: %1.</translation>
    </message>
    <message>
        <source>“%1” and “%2” share no whole stretch of %3 to average. Choose a shorter averaging time.</source>
        <translation>„%1“ und „%2“ haben keinen vollen Abschnitt von %3 zum Mitteln gemeinsam. Wählen Sie eine kürzere Mittelungszeit.</translation>
    </message>
    <message>
        <source>“%1” and “%2” have no valid pair of values.</source>
        <translation>„%1“ und „%2“ haben kein gültiges Wertepaar.</translation>
    </message>
    <message>
        <source>“%1” averages %2, so it is no air density in kg/m³.</source>
        <translation>„%1“ beträgt im Mittel %2 und ist daher keine Luftdichte in kg/m³.</translation>
    </message>
    <message>
        <source>Averaging time</source>
        <translation>Mittelungszeit</translation>
    </message>
    <message>
        <source>0 takes the samples as they are. Default: 12 s in a run; else 600 s, or 12 s in a record under 100 minutes.</source>
        <translation>0 nimmt die Messwerte, wie sie sind. Standard: 12 s in einem Lauf; sonst 600 s, oder 12 s in einer Messreihe unter 100 Minuten.</translation>
    </message>
    <message>
        <source>Bin width</source>
        <translation>Binbreite</translation>
    </message>
    <message>
        <source>Bins are centred on its multiples.</source>
        <translation>Die Bins sind auf ihre Vielfachen zentriert.</translation>
    </message>
    <message>
        <source>Distribution of the residuals</source>
        <translation>Verteilung der Residuen</translation>
    </message>
    <message>
        <source>Residual / σ</source>
        <translation>Residuum / σ</translation>
    </message>
    <message>
        <source>Increments over the last lag, less their cell’s mean, over its standard deviation.</source>
        <translation>Inkremente über den letzten Zeitversatz, abzüglich des Mittelwerts ihrer Zelle, geteilt durch deren Standardabweichung.</translation>
    </message>
    <message>
        <source>Memory of the residuals</source>
        <translation>Gedächtnis der Residuen</translation>
    </message>
    <message>
        <source>Time apart</source>
        <translation>Zeitabstand</translation>
    </message>
    <message>
        <source>For a Markov process, 95 % of the points lie between the lines.</source>
        <translation>Bei einem Markov-Prozess liegen 95 % der Punkte zwischen den Linien.</translation>
    </message>
    <message>
        <source>Intercept of M₁ against D₁τ</source>
        <translation>Achsenabschnitt von M₁ gegen D₁τ</translation>
    </message>
    <message>
        <source>Near 0 for a pure Langevin process. Noise and ripple on y raise it.</source>
        <translation>Nahe 0 bei einem reinen Langevin-Prozess. Rauschen und Welligkeit auf y erhöhen ihn.</translation>
    </message>
    <message>
        <source>Noise on y</source>
        <translation>Rauschen auf y</translation>
    </message>
    <message>
        <source>The white noise that would give the intercept of M₂.</source>
        <translation>Das weiße Rauschen, das den Achsenabschnitt von M₂ ergäbe.</translation>
    </message>
    <message>
        <source>D₄ / (D₂² τ)</source>
        <translation>D₄ / (D₂² τ)</translation>
    </message>
    <message>
        <source>The median over the cells: 0 for a diffusion, above 1 with jumps.</source>
        <translation>Der Median über die Zellen: 0 bei Diffusion, über 1 bei Sprüngen.</translation>
    </message>
    <message>
        <source>Flatness of the residuals</source>
        <translation>Kurtosis der Residuen</translation>
    </message>
    <message>
        <source>3 for Gaussian noise.</source>
        <translation>3 bei gaußschem Rauschen.</translation>
    </message>
    <message>
        <source>Correlation of successive residuals</source>
        <translation>Korrelation aufeinanderfolgender Residuen</translation>
    </message>
    <message>
        <source>Intercept of the lag fit</source>
        <translation>Achsenabschnitt des Fits über τ</translation>
    </message>
    <message>
        <source>M₁ at τ = 0</source>
        <translation>M₁ bei τ = 0</translation>
    </message>
    <message>
        <source>Fourth coefficient</source>
        <translation>Vierter Koeffizient</translation>
    </message>
    <message>
        <source>Noise on y shows as an intercept that falls with y. The slope ignores it.</source>
        <translation>Rauschen auf y zeigt sich als Achsenabschnitt, der mit y fällt. Die Steigung bleibt davon unberührt.</translation>
    </message>
    <message>
        <source>From the fourth cumulant. Where it is small, D₁ and D₂ say all.</source>
        <translation>Aus der vierten Kumulante. Wo er klein ist, genügen D₁ und D₂.</translation>
    </message>
    <message>
        <source>Bands: 95 %. Dots differ significantly, at 5 % for each curve as a whole.</source>
        <translation>Bänder: 95 %. Punkte weichen signifikant ab, auf dem 5-%-Niveau für jede Kurve als Ganzes.</translation>
    </message>
    <message>
        <source>The records have no well-filled bin in common.</source>
        <translation>Die Messreihen haben kein gut besetztes Bin gemeinsam.</translation>
    </message>
    <message>
        <source>Of %1 compared.</source>
        <translation>Von %1 verglichenen.</translation>
    </message>
    <message>
        <source>“%1” has too few unbroken stretches for a spectrum.</source>
        <translation>„%1“ hat für ein Spektrum zu wenige lückenlose Abschnitte.</translation>
    </message>
    <message>
        <source>Langevin power curves</source>
        <translation>Langevin-Leistungskurven</translation>
    </message>
    <message>
        <source>The data support no fixed point.</source>
        <translation>Die Daten stützen keinen Fixpunkt.</translation>
    </message>
    <message>
        <source>Binned power curves, of means over %1</source>
        <translation>Bin-Leistungskurven aus Mitteln über %1</translation>
    </message>
    <message>
        <source>Langevin curves against the baseline</source>
        <translation>Langevin-Kurven gegen die Referenz</translation>
    </message>
    <message>
        <source>Binned curves against the baseline</source>
        <translation>Bin-Kurven gegen die Referenz</translation>
    </message>
    <message>
        <source>%1: fixed points that differ</source>
        <translation>%1: abweichende Fixpunkte</translation>
    </message>
    <message>
        <source>%1 is sampled at another rate than the baseline, so their spectra have other bins.</source>
        <translation>%1 ist mit einer anderen Rate abgetastet als die Referenz; ihre Spektren haben daher andere Bins.</translation>
    </message>
    <message>
        <source>Spectra against the baseline</source>
        <translation>Spektren gegen die Referenz</translation>
    </message>
    <message>
        <source>%1: frequency bands that differ</source>
        <translation>%1: abweichende Frequenzbänder</translation>
    </message>
    <message>
        <source>Only the first configurations are drawn as maps. The numbers cover all.</source>
        <translation>Nur die ersten Konfigurationen werden als Karten gezeichnet. Die Zahlen umfassen alle.</translation>
    </message>
    <message>
        <source>Response to a step up and down</source>
        <translation>Antwort auf einen Sprung nach oben und unten</translation>
    </message>
    <message>
        <source>The wind steps from %1 to %2 and back.</source>
        <translation>Der Wind springt von %1 auf %2 und zurück.</translation>
    </message>
    <message>
        <source>Reaction times (s), with their 95 % intervals</source>
        <translation>Reaktionszeiten (s) mit ihren 95-%-Intervallen</translation>
    </message>
    <message>
        <source>T_int, up</source>
        <translation>T_int, aufwärts</translation>
    </message>
    <message>
        <source>T_int, down</source>
        <translation>T_int, abwärts</translation>
    </message>
    <message>
        <source>T_tan, up</source>
        <translation>T_tan, aufwärts</translation>
    </message>
    <message>
        <source>T_tan, down</source>
        <translation>T_tan, abwärts</translation>
    </message>
    <message>
        <source>Mean T_int / baseline</source>
        <translation>Mittleres T_int / Referenz</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>baseline</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>no significant difference</source>
        <translation>kein signifikanter Unterschied</translation>
    </message>
    <message>
        <source>significantly slower</source>
        <translation>signifikant langsamer</translation>
    </message>
    <message>
        <source>significantly faster</source>
        <translation>signifikant schneller</translation>
    </message>
    <message>
        <source>%1: reaction time / baseline</source>
        <translation>%1: Reaktionszeit / Referenz</translation>
    </message>
    <message>
        <source>%1: the step leaves the measured field, so the reaction times rest in part on extrapolation.</source>
        <translation>%1: Der Sprung verlässt das gemessene Feld; die Reaktionszeiten beruhen daher teils auf Extrapolation.</translation>
    </message>
    <message>
        <source>Drift of %1</source>
        <translation>Drift von %1</translation>
    </message>
    <message>
        <source>Ratio to the baseline</source>
        <translation>Verhältnis zur Referenz</translation>
    </message>
    <message>
        <source>Dots differ significantly. Blank: a cell is thin, or the baseline’s drift is near zero.</source>
        <translation>Punkte weichen signifikant ab. Leer: Eine Zelle ist dünn besetzt, oder die Drift der Referenz ist nahe null.</translation>
    </message>
    <message>
        <source>%1: cells that differ</source>
        <translation>%1: abweichende Zellen</translation>
    </message>
    <message>
        <source>%1, mean</source>
        <translation>%1, Mittelwert</translation>
    </message>
    <message>
        <source>Dots differ significantly. Hatched: outside a measured field.</source>
        <translation>Punkte weichen signifikant ab. Schraffiert: außerhalb eines gemessenen Felds.</translation>
    </message>
    <message>
        <source>%1: cases that differ</source>
        <translation>%1: abweichende Fälle</translation>
    </message>
    <message>
        <source>Of %1 within the measured fields.</source>
        <translation>Von %1 innerhalb der gemessenen Felder.</translation>
    </message>
    <message>
        <source>A comparison needs at least two records. The first is the baseline.</source>
        <translation>Ein Vergleich braucht mindestens zwei Messreihen. Die erste ist die Referenz.</translation>
    </message>
    <message>
        <source>Compare turbines</source>
        <translation>Anlagen vergleichen</translation>
    </message>
    <message>
        <source>Turbine configurations against the first one, with significant differences marked.</source>
        <translation>Anlagenkonfigurationen gegen die erste, mit markierten signifikanten Unterschieden.</translation>
    </message>
    <message>
        <source>Power curves</source>
        <translation>Leistungskurven</translation>
    </message>
    <message>
        <source>Reaction</source>
        <translation>Reaktion</translation>
    </message>
    <message>
        <source>Spectra</source>
        <translation>Spektren</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Sines</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Gusts</source>
        <translation>Böen</translation>
    </message>
    <message>
        <source>Turbulence</source>
        <translation>Turbulenz</translation>
    </message>
    <message>
        <source>Drift D₁</source>
        <translation>Drift D₁</translation>
    </message>
    <message>
        <source>Diffusion D₂</source>
        <translation>Diffusion D₂</translation>
    </message>
    <message>
        <source>No cell holds enough samples from separate visits.</source>
        <translation>Keine Zelle enthält genug Messwerte aus getrennten Durchgängen.</translation>
    </message>
    <message>
        <source>Drift field</source>
        <translation>Driftfeld</translation>
    </message>
    <message>
        <source>This bin has no populated cell. Click a coloured cell of the map.</source>
        <translation>Dieses Bin hat keine besetzte Zelle. Klicken Sie auf eine farbige Zelle der Karte.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Bars: 95 %. The line is the fit that gives the fixed point and its slope.</source>
        <translation>Balken: 95 %. Die Linie ist der Fit, der den Fixpunkt und seine Steigung liefert.</translation>
    </message>
    <message>
        <source>Potential</source>
        <translation>Potenzial</translation>
    </message>
    <message>
        <source>−∫ D₁ dy over the populated cells. Its minima are the stable states.</source>
        <translation>−∫ D₁ dy über die besetzten Zellen. Seine Minima sind die stabilen Zustände.</translation>
    </message>
    <message>
        <source>Lag τ</source>
        <translation>Zeitversatz τ</translation>
    </message>
    <message>
        <source>No sample lies here. Click a coloured cell of the map.</source>
        <translation>Hier liegt kein Messwert. Klicken Sie auf eine farbige Zelle der Karte.</translation>
    </message>
    <message>
        <source>%1 at %2, %3</source>
        <translation>%1 bei %2, %3</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Mean increment M₁</source>
        <translation>Mittleres Inkrement M₁</translation>
    </message>
    <message>
        <source>The slope is D₁ = %1 %2, from %3 samples. The cell is thin.</source>
        <translation>Die Steigung ist D₁ = %1 %2, aus %3 Messwerten. Die Zelle ist dünn besetzt.</translation>
    </message>
    <message>
        <source>The slope is D₁ = %1 %2, from %3 samples.</source>
        <translation>Die Steigung ist D₁ = %1 %2, aus %3 Messwerten.</translation>
    </message>
    <message>
        <source>Half the slope is D₂ = %1 %2.</source>
        <translation>Die halbe Steigung ist D₂ = %1 %2.</translation>
    </message>
    <message>
        <source>Slope of the drift at the fixed points</source>
        <translation>Steigung der Drift an den Fixpunkten</translation>
    </message>
    <message>
        <source>Slope dD₁/dy</source>
        <translation>Steigung dD₁/dy</translation>
    </message>
    <message>
        <source>Minus its inverse is the relaxation time. Bars: 95 %.</source>
        <translation>Ihr negativer Kehrwert ist die Relaxationszeit. Balken: 95 %.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Tangent</source>
        <translation>Tangente</translation>
    </message>
    <message>
        <source>Steady state</source>
        <translation>Stationärer Zustand</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Aufwärts</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abwärts</translation>
    </message>
    <message>
        <source>Reaction time by mean wind</source>
        <translation>Reaktionszeit nach mittlerem Wind</translation>
    </message>
    <message>
        <source>Reaction time T_int</source>
        <translation>Reaktionszeit T_int</translation>
    </message>
    <message>
        <source>A step of this size leaves the measured field at every wind.</source>
        <translation>Ein Sprung dieser Größe verlässt das gemessene Feld bei jedem Wind.</translation>
    </message>
    <message>
        <source>The area between the response and its final value, over the change.</source>
        <translation>Die Fläche zwischen der Antwort und ihrem Endwert, geteilt durch die Änderung.</translation>
    </message>
    <message>
        <source>The change over the drift just after the step.</source>
        <translation>Die Änderung, geteilt durch die Drift unmittelbar nach dem Sprung.</translation>
    </message>
    <message>
        <source>Mean wind</source>
        <translation>Mittlerer Wind</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>The wind steps from %1 to %2 and back. The tangent ends at T_tan.</source>
        <translation>Der Wind springt von %1 auf %2 und zurück. Die Tangente endet bei T_tan.</translation>
    </message>
    <message>
        <source>The step leaves the measured field, so the reaction times rest in part on extrapolation. Choose a smaller step or another mean wind.</source>
        <translation>Der Sprung verlässt das gemessene Feld; die Reaktionszeiten beruhen daher teils auf Extrapolation. Wählen Sie einen kleineren Sprung oder einen anderen mittleren Wind.</translation>
    </message>
    <message>
        <source>A gust of %1, with the drift scaled</source>
        <translation>Eine Böe von %1, mit skalierter Drift</translation>
    </message>
    <message>
        <source>Energy gained</source>
        <translation>Energiegewinn</translation>
    </message>
    <message>
        <source>Energy against the measured drift</source>
        <translation>Energie gegenüber der gemessenen Drift</translation>
    </message>
    <message>
        <source>Factor on the drift</source>
        <translation>Faktor auf die Drift</translation>
    </message>
    <message>
        <source>Mean over all gusts</source>
        <translation>Mittel über alle Böen</translation>
    </message>
    <message>
        <source>Within the %1 shown. A slow rotor returns the rest later.</source>
        <translation>Innerhalb der gezeigten %1. Ein träger Rotor gibt den Rest später ab.</translation>
    </message>
    <message>
        <source>Mean gain with a tenth of the drift</source>
        <translation>Mittlerer Gewinn bei einem Zehntel der Drift</translation>
    </message>
    <message>
        <source>Mean gain with ten times the drift</source>
        <translation>Mittlerer Gewinn bei zehnfacher Drift</translation>
    </message>
    <message>
        <source>In steady wind of %1</source>
        <translation>Bei konstantem Wind von %1</translation>
    </message>
    <message>
        <source>Turbulent against steady wind</source>
        <translation>Turbulenter gegen konstanten Wind</translation>
    </message>
    <message>
        <source>Drift model</source>
        <translation>Driftmodell</translation>
    </message>
    <message>
        <source>The drift field as a model: reaction times, any wind, and mean-power maps.</source>
        <translation>Das Driftfeld als Modell: Reaktionszeiten, beliebiger Wind und Karten der mittleren Leistung.</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Sprungantwort</translation>
    </message>
    <message>
        <source>Any wind</source>
        <translation>Beliebiger Wind</translation>
    </message>
    <message>
        <source>Scaled drift</source>
        <translation>Skalierte Drift</translation>
    </message>
    <message>
        <source>Mean-power maps</source>
        <translation>Leistungskarten</translation>
    </message>
    <message>
        <source>%1: the wind needs a time column.</source>
        <translation>%1: Der Wind braucht eine Zeitspalte.</translation>
    </message>
    <message>
        <source>%1: “%2” is in %3, but the model takes %4.</source>
        <translation>%1: „%2“ ist in %3, das Modell erwartet aber %4.</translation>
    </message>
    <message>
        <source>%1: its %2 are too long for a model that relaxes within %3.</source>
        <translation>%1: Ihre %2 sind zu lang für ein Modell, das innerhalb von %3 relaxiert.</translation>
    </message>
    <message>
        <source>Measured mean</source>
        <translation>Gemessener Mittelwert</translation>
    </message>
    <message>
        <source>Measured standard deviation</source>
        <translation>Gemessene Standardabweichung</translation>
    </message>
    <message>
        <source>RMS difference</source>
        <translation>RMS-Differenz</translation>
    </message>
    <message>
        <source>On the record that the model came from.</source>
        <translation>Auf der Messreihe, aus der das Modell stammt.</translation>
    </message>
    <message>
        <source>Variance explained</source>
        <translation>Erklärte Varianz</translation>
    </message>
    <message>
        <source>Wind to drive it with</source>
        <translation>Antreibender Wind</translation>
    </message>
    <message>
        <source>A recipe from Design (.json), or any record. Default: the wind it was measured in.</source>
        <translation>Ein Rezept aus dem Entwurf (.json) oder eine beliebige Messreihe. Standard: der Wind, in dem gemessen wurde.</translation>
    </message>
    <message>
        <source>Channel of that record</source>
        <translation>Kanal dieser Messreihe</translation>
    </message>
    <message>
        <source>Add the measured diffusion as noise</source>
        <translation>Diffusion als Rauschen hinzufügen</translation>
    </message>
    <message>
        <source>Seed of the noise</source>
        <translation>Seed des Rauschens</translation>
    </message>
    <message>
        <source>Put the time series into the JSON</source>
        <translation>Zeitreihe ins JSON aufnehmen</translation>
    </message>
    <message>
        <source>The wind to drive the model with has no valid stretch.</source>
        <translation>Der Wind, der das Modell antreiben soll, hat keinen gültigen Abschnitt.</translation>
    </message>
    <message>
        <source>Response of the model</source>
        <translation>Antwort des Modells</translation>
    </message>
    <message>
        <source>Outside the measured field</source>
        <translation>Außerhalb des gemessenen Felds</translation>
    </message>
    <message>
        <source>Wind at the rotor</source>
        <translation>Wind am Rotor</translation>
    </message>
    <message>
        <source>Edge of the field</source>
        <translation>Rand des Felds</translation>
    </message>
    <message>
        <source>Mean of the model</source>
        <translation>Mittelwert des Modells</translation>
    </message>
    <message>
        <source>Standard deviation of the model</source>
        <translation>Standardabweichung des Modells</translation>
    </message>
    <message>
        <source>Time outside the measured field</source>
        <translation>Zeit außerhalb des gemessenen Felds</translation>
    </message>
    <message>
        <source>In the wind of the first record.</source>
        <translation>Im Wind der ersten Messreihe.</translation>
    </message>
    <message>
        <source>The model spends %1 % of the time outside the measured field, where it is extrapolated.</source>
        <translation>Das Modell verbringt %1 % der Zeit außerhalb des gemessenen Felds, wo es extrapoliert ist.</translation>
    </message>
    <message>
        <source>Fixed points, with their 95 % intervals</source>
        <translation>Fixpunkte mit ihren 95-%-Intervallen</translation>
    </message>
    <message>
        <source>Slope (1/s)</source>
        <translation>Steigung (1/s)</translation>
    </message>
    <message>
        <source>Relaxation time (s)</source>
        <translation>Relaxationszeit (s)</translation>
    </message>
    <message>
        <source>firm</source>
        <translation>gesichert</translation>
    </message>
    <message>
        <source>needs more data</source>
        <translation>braucht mehr Daten</translation>
    </message>
    <message>
        <source>Time in each bin</source>
        <translation>Zeit in jedem Bin</translation>
    </message>
    <message>
        <source>Significant departures</source>
        <translation>Signifikante Abweichungen</translation>
    </message>
    <message>
        <source>From “%1”, at 5 % for the curve as a whole.</source>
        <translation>Von „%1“, auf dem 5-%-Niveau für die Kurve als Ganzes.</translation>
    </message>
    <message>
        <source>Fixed points</source>
        <translation>Fixpunkte</translation>
    </message>
    <message>
        <source>Firm bins</source>
        <translation>Gesicherte Bins</translation>
    </message>
    <message>
        <source>Their fixed points are known to 2 %.</source>
        <translation>Ihre Fixpunkte sind auf 2 % bekannt.</translation>
    </message>
    <message>
        <source>Bin width of x</source>
        <translation>Binbreite von x</translation>
    </message>
    <message>
        <source>Bin width of y</source>
        <translation>Binbreite von y</translation>
    </message>
    <message>
        <source>First lag</source>
        <translation>Erster Zeitversatz</translation>
    </message>
    <message>
        <source>Last lag</source>
        <translation>Letzter Zeitversatz</translation>
    </message>
    <message>
        <source>Probe to rotor</source>
        <translation>Sonde bis Rotor</translation>
    </message>
    <message>
        <source>Populated cells</source>
        <translation>Besetzte Zellen</translation>
    </message>
    <message>
        <source>Thin cells</source>
        <translation>Dünn besetzte Zellen</translation>
    </message>
    <message>
        <source>Fewer than %1 samples, or fewer than three separate visits.</source>
        <translation>Weniger als %1 Messwerte oder weniger als drei getrennte Durchgänge.</translation>
    </message>
    <message>
        <source>Mean diffusion D₂</source>
        <translation>Mittlere Diffusion D₂</translation>
    </message>
    <message>
        <source>Over the samples in populated cells.</source>
        <translation>Über die Messwerte in besetzten Zellen.</translation>
    </message>
    <message>
        <source>Diffusion field</source>
        <translation>Diffusionsfeld</translation>
    </message>
    <message>
        <source>Samples in each cell</source>
        <translation>Messwerte in jeder Zelle</translation>
    </message>
    <message>
        <source>Standard error of the drift</source>
        <translation>Standardfehler der Drift</translation>
    </message>
    <message>
        <source>Error of D₁</source>
        <translation>Fehler von D₁</translation>
    </message>
    <message>
        <source>Hatched cells are thin.</source>
        <translation>Schraffierte Zellen sind dünn besetzt.</translation>
    </message>
    <message>
        <source>By the jackknife over blocks of time.</source>
        <translation>Per Jackknife über Zeitblöcke.</translation>
    </message>
    <message>
        <source>Curve to compare with</source>
        <translation>Vergleichskurve</translation>
    </message>
    <message>
        <source>A saved curve or this command’s JSON output (.json), or another record.</source>
        <translation>Eine gespeicherte Kurve, die JSON-Ausgabe dieses Befehls (.json) oder eine andere Messreihe.</translation>
    </message>
    <message>
        <source>Shown bin: x</source>
        <translation>Gezeigtes Bin: x</translation>
    </message>
    <message>
        <source>Default: the fullest.</source>
        <translation>Standard: das am besten besetzte.</translation>
    </message>
    <message>
        <source>Shown cell: y</source>
        <translation>Gezeigte Zelle: y</translation>
    </message>
    <message>
        <source>Langevin curve</source>
        <translation>Langevin-Kurve</translation>
    </message>
    <message>
        <source>Drift and diffusion fields, and the Langevin power curve.</source>
        <translation>Drift- und Diffusionsfeld und die Langevin-Leistungskurve.</translation>
    </message>
    <message>
        <source>Diffusion and counts</source>
        <translation>Diffusion und Besetzung</translation>
    </message>
    <message>
        <source>Model checks</source>
        <translation>Modellprüfung</translation>
    </message>
    <message>
        <source>Saved curve</source>
        <translation>Gespeicherte Kurve</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Rotor speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Torque</source>
        <translation>Drehmoment</translation>
    </message>
    <message>
        <source>Langevin power curve</source>
        <translation>Langevin-Leistungskurve</translation>
    </message>
    <message>
        <source>No fixed point yet. A wind bin needs repeated visits, with the power both below and above its steady value.</source>
        <translation>Noch kein Fixpunkt. Ein Wind-Bin braucht wiederholte Durchgänge, mit der Leistung sowohl unter als auch über ihrem stationären Wert.</translation>
    </message>
    <message>
        <source>Firm, within %1 %</source>
        <translation>Gesichert, auf %1 %</translation>
    </message>
    <message>
        <source>Needs more data</source>
        <translation>Braucht mehr Daten</translation>
    </message>
    <message>
        <source>Departs significantly</source>
        <translation>Weicht signifikant ab</translation>
    </message>
    <message>
        <source>%1 of %2 bins are firm; shaded bins have no fixed point yet. Bars: 95 %.</source>
        <translation>%1 von %2 Bins sind gesichert; schattierte Bins haben noch keinen Fixpunkt. Balken: 95 %.</translation>
    </message>
    <message>
        <source>Mean wind of the studies</source>
        <translation>Mittlerer Wind der Studien</translation>
    </message>
    <message>
        <source>Default: the record’s mean, rounded to a bin.</source>
        <translation>Standard: der Mittelwert der Messreihe, auf ein Bin gerundet.</translation>
    </message>
    <message>
        <source>Step of the wind</source>
        <translation>Sprung des Winds</translation>
    </message>
    <message>
        <source>For the reaction times. Default: a tenth of the mean wind.</source>
        <translation>Für die Reaktionszeiten. Standard: ein Zehntel des mittleren Winds.</translation>
    </message>
    <message>
        <source>Time factor of the studies</source>
        <translation>Zeitfaktor der Studien</translation>
    </message>
    <message>
        <source>Stretches their gusts and periods. Default: 1 for a model turbine, else about the relaxation time in seconds.</source>
        <translation>Streckt ihre Böen und Perioden. Standard: 1 bei einer Modellanlage, sonst etwa die Relaxationszeit in Sekunden.</translation>
    </message>
    <message>
        <source>must lie within the measured field, from %1 to %2</source>
        <translation>muss im gemessenen Feld liegen, von %1 bis %2</translation>
    </message>
    <message>
        <source>Turbulent wind</source>
        <translation>Turbulenter Wind</translation>
    </message>
    <message>
        <source>Turbulence intensity</source>
        <translation>Turbulenzgrad</translation>
    </message>
    <message>
        <source>1 / gust duration</source>
        <translation>1 / Böendauer</translation>
    </message>
    <message>
        <source>Twice the amplitude</source>
        <translation>Doppelte Amplitude</translation>
    </message>
    <message>
        <source>Gust magnitude</source>
        <translation>Böenstärke</translation>
    </message>
    <message>
        <source>is needed for the power coefficient, unless a rotor file gives it</source>
        <translation>ist für den Leistungsbeiwert nötig, sofern keine Rotordatei ihn angibt</translation>
    </message>
    <message>
        <source>The record holds no whole stretch of %1 to average.</source>
        <translation>Die Messreihe enthält keinen vollen Abschnitt von %1 zum Mitteln.</translation>
    </message>
    <message>
        <source>Power coefficient against tip speed ratio</source>
        <translation>Leistungsbeiwert über der Schnelllaufzahl</translation>
    </message>
    <message>
        <source>Tip speed ratio</source>
        <translation>Schnelllaufzahl</translation>
    </message>
    <message>
        <source>Power coefficient</source>
        <translation>Leistungsbeiwert</translation>
    </message>
    <message>
        <source>Mean power over the wind’s mean power, in stretches of %1. The rotor’s stored energy scatters short ones.</source>
        <translation>Mittlere Leistung durch mittlere Windleistung, in Abschnitten von %1. Die im Rotor gespeicherte Energie lässt kurze Abschnitte streuen.</translation>
    </message>
    <message>
        <source>%1, unpitched</source>
        <translation>%1, ohne Pitch</translation>
    </message>
    <message>
        <source>Median power coefficient</source>
        <translation>Median des Leistungsbeiwerts</translation>
    </message>
    <message>
        <source>Median tip speed ratio</source>
        <translation>Median der Schnelllaufzahl</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Radius</translation>
    </message>
    <message>
        <source>Air density</source>
        <translation>Luftdichte</translation>
    </message>
    <message>
        <source>The power coefficient exceeds the Betz limit. Check the radius, the units and the blockage of the tunnel.</source>
        <translation>Der Leistungsbeiwert übersteigt die Betz-Grenze. Prüfen Sie den Radius, die Einheiten und die Versperrung des Windkanals.</translation>
    </message>
    <message>
        <source>Torque against speed</source>
        <translation>Drehmoment über der Drehzahl</translation>
    </message>
    <message>
        <source>In partial load the torque follows K ω²; after a transition it levels off at full load.</source>
        <translation>In Teillast folgt das Drehmoment K ω²; nach einem Übergang bleibt es in Volllast konstant.</translation>
    </message>
    <message>
        <source>Partial load</source>
        <translation>Teillast</translation>
    </message>
    <message>
        <source>Full load</source>
        <translation>Volllast</translation>
    </message>
    <message>
        <source>Best for %1</source>
        <translation>Optimal für %1</translation>
    </message>
    <message>
        <source>The rotor does not turn in this record.</source>
        <translation>Der Rotor dreht sich in dieser Messreihe nicht.</translation>
    </message>
    <message>
        <source>The torque follows no parabola in the speed.</source>
        <translation>Das Drehmoment folgt keiner Parabel in der Drehzahl.</translation>
    </message>
    <message>
        <source>The record shows no full load.</source>
        <translation>Die Messreihe zeigt keine Volllast.</translation>
    </message>
    <message>
        <source>Controller constant K</source>
        <translation>Reglerkonstante K</translation>
    </message>
    <message>
        <source>Partial load from</source>
        <translation>Teillast von</translation>
    </message>
    <message>
        <source>Partial load to</source>
        <translation>Teillast bis</translation>
    </message>
    <message>
        <source>Speed at full load</source>
        <translation>Drehzahl bei Volllast</translation>
    </message>
    <message>
        <source>Torque at full load</source>
        <translation>Drehmoment bei Volllast</translation>
    </message>
    <message>
        <source>The torque is the power over the speed.</source>
        <translation>Das Drehmoment ist die Leistung geteilt durch die Winkelgeschwindigkeit.</translation>
    </message>
    <message>
        <source>Spectrum of the power, with the rotor’s harmonics</source>
        <translation>Spektrum der Leistung, mit den Rotorharmonischen</translation>
    </message>
    <message>
        <source>The harmonics are not marked. %1</source>
        <translation>Die Harmonischen sind nicht markiert. %1</translation>
    </message>
    <message>
        <source>Lines: multiples of the median rotor frequency. Shades: where it stays for 90 % of the time.</source>
        <translation>Linien: Vielfache des Medians der Rotorfrequenz. Schattiert: wo sie 90 % der Zeit liegt.</translation>
    </message>
    <message>
        <source>Median rotor frequency, 1P</source>
        <translation>Median der Rotorfrequenz, 1P</translation>
    </message>
    <message>
        <source>Rotor radius</source>
        <translation>Rotorradius</translation>
    </message>
    <message>
        <source>Default: that of the simulated turbine, or of the rotor file.</source>
        <translation>Standard: der der simulierten Anlage oder der Rotordatei.</translation>
    </message>
    <message>
        <source>Default: that of the simulated tunnel, else 1.225.</source>
        <translation>Standard: die des simulierten Windkanals, sonst 1.225.</translation>
    </message>
    <message>
        <source>Rotor file</source>
        <translation>Rotordatei</translation>
    </message>
    <message>
        <source>Lays blade element theory under the measurement.</source>
        <translation>Legt die Blattelementtheorie unter die Messung.</translation>
    </message>
    <message>
        <source>Turbine operation</source>
        <translation>Anlagenbetrieb</translation>
    </message>
    <message>
        <source>Power coefficient, control regions, and the power’s spectrum with the rotor’s harmonics.</source>
        <translation>Leistungsbeiwert, Regelbereiche und das Spektrum der Leistung mit den Rotorharmonischen.</translation>
    </message>
    <message>
        <source>Torque and speed</source>
        <translation>Drehmoment und Drehzahl</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>cannot be given together with a density column</source>
        <translation>kann nicht zusammen mit einer Dichtespalte angegeben werden</translation>
    </message>
    <message>
        <source>Bin means</source>
        <translation>Bin-Mittelwerte</translation>
    </message>
    <message>
        <source>Means over %1</source>
        <translation>Mittel über %1</translation>
    </message>
    <message>
        <source>Binned power curve</source>
        <translation>Bin-Leistungskurve</translation>
    </message>
    <message>
        <source>Bars: 95 %, from the scatter alone. An empty bin stays empty.</source>
        <translation>Balken: 95 %, allein aus der Streuung. Ein leeres Bin bleibt leer.</translation>
    </message>
    <message>
        <source>One in %1 of the single values is drawn.</source>
        <translation>Von je %1 Einzelwerten ist einer gezeichnet.</translation>
    </message>
    <message>
        <source>Values in each bin</source>
        <translation>Werte in jedem Bin</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>A bin is complete from three values.</source>
        <translation>Ein Bin ist ab drei Werten vollständig.</translation>
    </message>
    <message>
        <source>Bins</source>
        <translation>Bins</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>With instruments</source>
        <translation>Mit Messgeräten</translation>
    </message>
    <message>
        <source>Values binned</source>
        <translation>Einsortierte Werte</translation>
    </message>
    <message>
        <source>Mean air density</source>
        <translation>Mittlere Luftdichte</translation>
    </message>
    <message>
        <source>The curve is corrected to %1.</source>
        <translation>Die Kurve ist auf %1 korrigiert.</translation>
    </message>
    <message>
        <source>The record is too short for 10-minute means, so means over %1 were binned.</source>
        <translation>Die Messreihe ist für 10-Minuten-Mittel zu kurz; daher wurden Mittel über %1 einsortiert.</translation>
    </message>
    <message>
        <source>The annual energy needs two bins below the cut-out speed with three values each.</source>
        <translation>Der Jahresertrag braucht zwei Bins unter der Abschaltgeschwindigkeit mit je drei Werten.</translation>
    </message>
    <message>
        <source>Annual mean wind</source>
        <translation>Jahresmittel des Winds</translation>
    </message>
    <message>
        <source>Annual energy in a Rayleigh wind (%1)</source>
        <translation>Jahresertrag bei Rayleigh-Wind (%1)</translation>
    </message>
    <message>
        <source>Standard uncertainty</source>
        <translation>Standardunsicherheit</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapoliert</translation>
    </message>
    <message>
        <source>Extrapolated to cut-out</source>
        <translation>Bis zur Abschaltung extrapoliert</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>unvollständig</translation>
    </message>
    <message>
        <source>Annual energy at %1, measured</source>
        <translation>Jahresertrag bei %1, gemessen</translation>
    </message>
    <message>
        <source>No power beyond the last complete bin; full availability.</source>
        <translation>Keine Leistung jenseits des letzten vollständigen Bins; volle Verfügbarkeit.</translation>
    </message>
    <message>
        <source>Annual energy at %1, extrapolated</source>
        <translation>Jahresertrag bei %1, extrapoliert</translation>
    </message>
    <message>
        <source>The last complete bin’s power up to the cut-out speed.</source>
        <translation>Die Leistung des letzten vollständigen Bins bis zur Abschaltgeschwindigkeit.</translation>
    </message>
    <message>
        <source>Annual energy</source>
        <translation>Jahresertrag</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Rayleigh wind, 8760 hours. Incomplete: measured is under 95 % of extrapolated.</source>
        <translation>Rayleigh-Wind, 8760 Stunden. Unvollständig: Der gemessene Ertrag liegt unter 95 % des extrapolierten.</translation>
    </message>
    <message>
        <source>Incomplete: the curve ends too early for this wind.</source>
        <translation>Unvollständig: Die Kurve endet für diesen Wind zu früh.</translation>
    </message>
    <message>
        <source>Air density channel</source>
        <translation>Kanal der Luftdichte</translation>
    </message>
    <message>
        <source>In kg/m³. With it, or with one density for all, the curve is corrected.</source>
        <translation>In kg/m³. Mit ihm oder mit einer Dichte für alle Werte wird die Kurve korrigiert.</translation>
    </message>
    <message>
        <source>Reference density</source>
        <translation>Referenzdichte</translation>
    </message>
    <message>
        <source>Regulation</source>
        <translation>Regelung</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Pitch</translation>
    </message>
    <message>
        <source>Stall</source>
        <translation>Stall</translation>
    </message>
    <message>
        <source>The density corrects the wind of a pitch-regulated turbine, and the power of a stall-regulated one.</source>
        <translation>Die Dichte korrigiert bei einer pitchgeregelten Anlage den Wind, bei einer stallgeregelten die Leistung.</translation>
    </message>
    <message>
        <source>Cut-out speed</source>
        <translation>Abschaltwind</translation>
    </message>
    <message>
        <source>Uncertainty of the wind</source>
        <translation>Unsicherheit des Winds</translation>
    </message>
    <message>
        <source>The instruments’ standard uncertainty (category B).</source>
        <translation>Die Standardunsicherheit der Messgeräte (Kategorie B).</translation>
    </message>
    <message>
        <source>Uncertainty of the power</source>
        <translation>Unsicherheit der Leistung</translation>
    </message>
    <message>
        <source>The binned power curve of IEC 61400-12-1, and the annual energy.</source>
        <translation>Die Bin-Leistungskurve nach IEC 61400-12-1 und der Jahresertrag.</translation>
    </message>
    <message>
        <source>Power curve</source>
        <translation>Leistungskurve</translation>
    </message>
    <message>
        <source>Thrust</source>
        <translation>Schub</translation>
    </message>
    <message>
        <source>At a pitch of %1°</source>
        <translation>Bei einem Pitch von %1°</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Koeffizient</translation>
    </message>
    <message>
        <source>Betz limit</source>
        <translation>Betz-Grenze</translation>
    </message>
    <message>
        <source>Axial</source>
        <translation>Axial</translation>
    </message>
    <message>
        <source>Tangential</source>
        <translation>Tangential</translation>
    </message>
    <message>
        <source>Thrust coefficient</source>
        <translation>Schubbeiwert</translation>
    </message>
    <message>
        <source>Torque = K ω², with ω in rad/s, holds this tip speed ratio.</source>
        <translation>Drehmoment = K ω², mit ω in rad/s, hält diese Schnelllaufzahl.</translation>
    </message>
    <message>
        <source>Angle of attack along the blade</source>
        <translation>Anstellwinkel entlang des Blatts</translation>
    </message>
    <message>
        <source>Angle of attack</source>
        <translation>Anstellwinkel</translation>
    </message>
    <message>
        <source>Induction along the blade</source>
        <translation>Induktion entlang des Blatts</translation>
    </message>
    <message>
        <source>Induction factor</source>
        <translation>Induktionsfaktor</translation>
    </message>
    <message>
        <source>With Prandtl’s tip loss, and Buhl’s correction above 0.4.</source>
        <translation>Mit Prandtls Blattspitzenverlust und Buhls Korrektur über 0.4.</translation>
    </message>
    <message>
        <source>This is the example rotor. Choose a rotor file for your own.</source>
        <translation>Dies ist der Beispielrotor. Wählen Sie für Ihren eigenen eine Rotordatei.</translation>
    </message>
    <message>
        <source>%1 of %2 blade elements work beyond their polar, where a flat plate stands in.</source>
        <translation>%1 von %2 Blattelementen arbeiten außerhalb ihrer Polare; dort wird eine ebene Platte angenommen.</translation>
    </message>
    <message>
        <source>Lift</source>
        <translation>Auftrieb</translation>
    </message>
    <message>
        <source>Lift coefficient</source>
        <translation>Auftriebsbeiwert</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Drag coefficient</source>
        <translation>Widerstandsbeiwert</translation>
    </message>
    <message>
        <source>Blades</source>
        <translation>Blätter</translation>
    </message>
    <message>
        <source>Chord</source>
        <translation>Profiltiefe</translation>
    </message>
    <message>
        <source>Twist</source>
        <translation>Verwindung</translation>
    </message>
    <message>
        <source>Blade elements</source>
        <translation>Blattelemente</translation>
    </message>
    <message>
        <source>A rotor’s power coefficient and controller constant, from its blade and polars.</source>
        <translation>Leistungsbeiwert und Reglerkonstante eines Rotors, aus seinem Blatt und seinen Polaren.</translation>
    </message>
    <message>
        <source>Its blade table and polars. Default: the example rotor.</source>
        <translation>Seine Blatttabelle und Polaren. Standard: der Beispielrotor.</translation>
    </message>
    <message>
        <source>Default: the one that gives the most power.</source>
        <translation>Standard: der Wert, der die größte Leistung ergibt.</translation>
    </message>
    <message>
        <source>Performance</source>
        <translation>Kennfeld</translation>
    </message>
    <message>
        <source>Blade and polars</source>
        <translation>Blatt und Polaren</translation>
    </message>
    <message>
        <source>needs a wind in m/s as x, but “%1” is in %2</source>
        <translation>braucht als x einen Wind in m/s, aber „%1“ ist in %2</translation>
    </message>
    <message>
        <source>is needed with a condition</source>
        <translation>ist bei einer Bedingung nötig</translation>
    </message>
    <message>
        <source>is needed with a range for it</source>
        <translation>ist nötig, wenn ein Bereich dafür angegeben ist</translation>
    </message>
    <message>
        <source>%1: its values are %2 minutes apart, which is too slow for a Langevin analysis. A turbine follows the wind within seconds, so 10-minute means hold none of that response; it needs about one sample a second or more. For these data, use the binned power curve (power-curve).</source>
        <translation>%1: Die Werte liegen %2 Minuten auseinander, zu weit für eine Langevin-Analyse. Eine Anlage folgt dem Wind binnen Sekunden, 10-Minuten-Mittel enthalten also nichts von dieser Antwort; nötig ist etwa ein Messwert pro Sekunde oder mehr. Nutzen Sie für diese Daten die Bin-Leistungskurve (power-curve).</translation>
    </message>
    <message>
        <source>The data support no fixed point. Each bin needs repeated visits with “%1” both below and above its steady value; a longer record or wider bins may help.</source>
        <translation>Die Daten stützen keinen Fixpunkt. Jedes Bin braucht wiederholte Durchgänge mit „%1“ sowohl unter als auch über dem stationären Wert; eine längere Messreihe oder breitere Bins können helfen.</translation>
    </message>
    <message>
        <source>The mean lag of %1 is not short against the relaxation time of about %2, so drift and diffusion come out too small. Choose shorter lags, or sample faster.</source>
        <translation>Der mittlere Zeitversatz von %1 ist nicht kurz gegen die Relaxationszeit von etwa %2; Drift und Diffusion fallen daher zu klein aus. Wählen Sie kürzere Zeitversätze oder tasten Sie schneller ab.</translation>
    </message>
    <message>
        <source>Wind (x)</source>
        <translation>Wind (x)</translation>
    </message>
    <message>
        <source>Response (y)</source>
        <translation>Antwort (y)</translation>
    </message>
    <message>
        <source>Default: the power. Rotor speed or torque will do as well.</source>
        <translation>Standard: die Leistung. Drehzahl oder Drehmoment gehen ebenso.</translation>
    </message>
    <message>
        <source>Default: 0.2 m/s in a run, else suggested from the data.</source>
        <translation>Standard: 0.2 m/s in einem Lauf, sonst aus den Daten vorgeschlagen.</translation>
    </message>
    <message>
        <source>Default: 5 W for a run’s power, else suggested from the data.</source>
        <translation>Standard: 5 W für die Leistung eines Laufs, sonst aus den Daten vorgeschlagen.</translation>
    </message>
    <message>
        <source>Lags</source>
        <translation>Zeitversätze</translation>
    </message>
    <message>
        <source>The moments are fitted over these. Default: 0.012:0.0774 in a run, else suggested from the data.</source>
        <translation>Über diese werden die Momente gefittet. Standard: 0.012:0.0774 in einem Lauf, sonst aus den Daten vorgeschlagen.</translation>
    </message>
    <message>
        <source>How far upstream the wind was measured. Default: as stored in a run, else 0.</source>
        <translation>Wie weit stromauf der Wind gemessen wurde. Standard: wie im Lauf gespeichert, sonst 0.</translation>
    </message>
    <message>
        <source>Mean for the delay</source>
        <translation>Mittel für die Laufzeit</translation>
    </message>
    <message>
        <source>The delay is the distance over the centred mean of the wind in this time.</source>
        <translation>Die Laufzeit ist der Abstand geteilt durch das zentrierte Mittel des Winds über diese Zeit.</translation>
    </message>
    <message>
        <source>Smoothing of x</source>
        <translation>Glättung von x</translation>
    </message>
    <message>
        <source>A centred moving mean, to take out eddies that are smaller than the rotor.</source>
        <translation>Ein zentriertes gleitendes Mittel, das Wirbel entfernt, die kleiner als der Rotor sind.</translation>
    </message>
    <message>
        <source>Condition on</source>
        <translation>Bedingen auf</translation>
    </message>
    <message>
        <source>A third channel. Only samples at which it lies within its range count.</source>
        <translation>Ein dritter Kanal. Es zählen nur Messwerte, bei denen er in seinem Bereich liegt.</translation>
    </message>
    <message>
        <source>Range of the condition</source>
        <translation>Bereich der Bedingung</translation>
    </message>
    <message>
        <source>Fewest samples in a cell</source>
        <translation>Mindestzahl je Zelle</translation>
    </message>
    <message>
        <source>Default: twice the longest lag in samples, and at least 30.</source>
        <translation>Standard: das Doppelte des längsten Zeitversatzes in Messwerten, mindestens aber 30.</translation>
    </message>
    <message>
        <source>%1: this analysis needs two channels, such as wind and power.</source>
        <translation>%1: Diese Analyse braucht zwei Kanäle, etwa Wind und Leistung.</translation>
    </message>
    <message>
        <source>%1 is in %2 and %3 in %4, so they cannot be analysed together.</source>
        <translation>%1 ist in %2 und %3 in %4; sie lassen sich daher nicht gemeinsam auswerten.</translation>
    </message>
    <message>
        <source>Bins of %1 by %2 make over %3 cells. Choose wider bins.</source>
        <translation>Bins von %1 mal %2 ergeben über %3 Zellen. Wählen Sie breitere Bins.</translation>
    </message>
    <message>
        <source>No sample of “%1” and “%2” meets the condition and is followed by %3 without a gap.</source>
        <translation>Auf keinen Messwert von „%1“ und „%2“, der die Bedingung erfüllt, folgen %3 ohne Lücke.</translation>
    </message>
    <message>
        <source>No sample of “%1” and “%2” is followed by %3 without a gap.</source>
        <translation>Auf keinen Messwert von „%1“ und „%2“ folgen %3 ohne Lücke.</translation>
    </message>
    <message>
        <source>“%1” has no unit and is taken to be in %2.</source>
        <translation>„%1“ hat keine Einheit; angenommen wird %2.</translation>
    </message>
    <message>
        <source>“%1” is in %2, which cannot be converted to %3.</source>
        <translation>„%1“ ist in %2, was sich nicht in %3 umrechnen lässt.</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in rate or unit, so they are not components of one vector.</source>
        <translation>„%1“ und „%2“ unterscheiden sich in Rate oder Einheit und sind daher keine Komponenten eines Vektors.</translation>
    </message>
    <message>
        <source>must be whole numbers of samples from 1, not %1</source>
        <translation>darf nur ganze Zahlen von Messwerten ab 1 enthalten, nicht %1</translation>
    </message>
    <message>
        <source>Default: u in a run, else the first channel.</source>
        <translation>Standard: u in einem Lauf, sonst der erste Kanal.</translation>
    </message>
    <message>
        <source>Second component</source>
        <translation>Zweite Komponente</translation>
    </message>
    <message>
        <source>The signal becomes the length of both, such as a sonic’s horizontal speed.</source>
        <translation>Das Signal wird der Betrag aus beiden, etwa die Horizontalgeschwindigkeit eines Ultraschallanemometers.</translation>
    </message>
    <message>
        <source>Hot-wire calibration</source>
        <translation>Hitzdrahtkalibrierung</translation>
    </message>
    <message>
        <source>A JSON file that turns the channel’s volts into m/s.</source>
        <translation>Eine JSON-Datei, die die Spannung des Kanals in m/s umrechnet.</translation>
    </message>
    <message>
        <source>Low-pass cut-off</source>
        <translation>Tiefpassgrenze</translation>
    </message>
    <message>
        <source>Filters the signal first, without a phase shift.</source>
        <translation>Filtert das Signal zuerst, ohne Phasenverschiebung.</translation>
    </message>
    <message>
        <source>Convection speed</source>
        <translation>Konvektions­geschwindigkeit</translation>
    </message>
    <message>
        <source>Kinematic viscosity</source>
        <translation>Kinematische Viskosität</translation>
    </message>
    <message>
        <source>“%1” is in m/s already, and a calibration converts volts. Choose a channel of volts.</source>
        <translation>„%1“ ist bereits in m/s, und eine Kalibrierung rechnet Spannungen um. Wählen Sie einen Spannungskanal.</translation>
    </message>
    <message>
        <source>must be from %1 to %2 at this sample rate</source>
        <translation>muss bei dieser Abtastrate zwischen %1 und %2 liegen</translation>
    </message>
    <message>
        <source>“%1” has no samples in the chosen stretch.</source>
        <translation>„%1“ hat im gewählten Abschnitt keine Messwerte.</translation>
    </message>
    <message>
        <source>Every sample of “%1” is missing.</source>
        <translation>Alle Messwerte von „%1“ fehlen.</translation>
    </message>
    <message>
        <source>The signal is in %1, not m/s, so lengths need a calibration or a convection speed.</source>
        <translation>Das Signal ist in %1, nicht in m/s; Längen brauchen daher eine Kalibrierung oder eine Konvektionsgeschwindigkeit.</translation>
    </message>
    <message>
        <source>There are fewer than two lags to extrapolate from.</source>
        <translation>Es gibt weniger als zwei Zeitversätze zum Extrapolieren.</translation>
    </message>
    <message>
        <source>The signal is rough down to the shortest lags, so the record does not resolve a Taylor length.</source>
        <translation>Das Signal ist bis zu den kürzesten Zeitversätzen rau; die Messreihe löst daher keine Taylor-Länge auf.</translation>
    </message>
    <message>
        <source>“%1” has too few samples: %2, where at least %3 are needed.</source>
        <translation>„%1“ hat zu wenige Messwerte: %2, nötig sind mindestens %3.</translation>
    </message>
    <message>
        <source>“%1” is constant.</source>
        <translation>„%1“ ist konstant.</translation>
    </message>
    <message>
        <source>“%1” has too many gaps: at most %2 samples follow one another.</source>
        <translation>„%1“ hat zu viele Lücken: Höchstens %2 Messwerte folgen aufeinander.</translation>
    </message>
    <message>
        <source>There is no spectrum: the Welch length is %1 samples, and at most %2 follow one another.</source>
        <translation>Es gibt kein Spektrum: Die Welch-Länge beträgt %1 Messwerte, und höchstens %2 folgen aufeinander.</translation>
    </message>
    <message>
        <source>A period of %1 holds only %2 samples, where 200 are needed.</source>
        <translation>Ein Intervall von %1 enthält nur %2 Messwerte, nötig sind 200.</translation>
    </message>
    <message>
        <source>must be longer: this record would have over 10000 periods</source>
        <translation>muss länger sein: Diese Messreihe hätte über 10000 Intervalle</translation>
    </message>
    <message>
        <source>The record is too short for twelve ten-minute periods, so the periods last %1.</source>
        <translation>Die Messreihe ist für zwölf Zehn-Minuten-Intervalle zu kurz; die Intervalle dauern daher %1.</translation>
    </message>
    <message>
        <source>The record has fewer than two periods of %1 that are at least 80 % complete.</source>
        <translation>Die Messreihe hat weniger als zwei Intervalle von %1, die zu mindestens 80 % vollständig sind.</translation>
    </message>
    <message>
        <source>“%1” is not a speed. Choose the channel of the wind speed as well.</source>
        <translation>„%1“ ist keine Geschwindigkeit. Wählen Sie zusätzlich den Kanal der Windgeschwindigkeit.</translation>
    </message>
    <message>
        <source>The wind speed is missing in every period.</source>
        <translation>Die Windgeschwindigkeit fehlt in jedem Intervall.</translation>
    </message>
    <message>
        <source>Increment PDF of the class at τ = %1</source>
        <translation>Inkrement-PDF der Klasse bei τ = %1</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Castaing’s curve of the normalised increments, mixed over the log-normal of σ.</source>
        <translation>Castaing-Kurve der normierten Inkremente, gemischt über die Lognormalverteilung von σ.</translation>
    </message>
    <message>
        <source>The signal does not change over this lag.</source>
        <translation>Das Signal ändert sich über diesen Zeitversatz nicht.</translation>
    </message>
    <message>
        <source>Rebuilt</source>
        <translation>Rekonstruiert</translation>
    </message>
    <message>
        <source>The wind-speed class has fewer than two periods. Choose another class, a wider one, or shorter periods.</source>
        <translation>Die Windklasse hat weniger als zwei Intervalle. Wählen Sie eine andere oder breitere Klasse oder kürzere Intervalle.</translation>
    </message>
    <message>
        <source>Shape factor, three ways</source>
        <translation>Formparameter auf drei Arten</translation>
    </message>
    <message>
        <source>Pairs within periods of %1; 95 % bands by a jackknife over the periods.</source>
        <translation>Paare innerhalb von Intervallen von %1; 95-%-Bänder per Jackknife über die Intervalle.</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Roh</translation>
    </message>
    <message>
        <source>Mean near %1</source>
        <translation>Mittelwert nahe %1</translation>
    </message>
    <message>
        <source>Also divided by σ</source>
        <translation>Zusätzlich durch σ geteilt</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Perioden</translation>
    </message>
    <message>
        <source>Standard deviations of the class</source>
        <translation>Standardabweichungen der Klasse</translation>
    </message>
    <message>
        <source>Cumulative share</source>
        <translation>Kumulierter Anteil</translation>
    </message>
    <message>
        <source>Log-normal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Wind-speed class</source>
        <translation>Windklasse</translation>
    </message>
    <message>
        <source>Its centre; it is %1 wide.</source>
        <translation>Ihre Mitte; sie ist %1 breit.</translation>
    </message>
    <message>
        <source>Periods in the class</source>
        <translation>Intervalle in der Klasse</translation>
    </message>
    <message>
        <source>Of %1 in all.</source>
        <translation>Von insgesamt %1.</translation>
    </message>
    <message>
        <source>Median of the log-normal of σ</source>
        <translation>Median der Lognormalverteilung von σ</translation>
    </message>
    <message>
        <source>Variance of ln σ</source>
        <translation>Varianz von ln σ</translation>
    </message>
    <message>
        <source>What the changing σ adds to λ².</source>
        <translation>Was das wechselnde σ zu λ² beiträgt.</translation>
    </message>
    <message>
        <source>Shape factor through time</source>
        <translation>Formparameter über die Zeit</translation>
    </message>
    <message>
        <source>Each column is one period of %1.</source>
        <translation>Jede Spalte ist ein Intervall von %1.</translation>
    </message>
    <message>
        <source>Largest shape parameter</source>
        <translation>Größter Formparameter</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>s² = 4 λ², at its largest over the lags.</source>
        <translation>s² = 4 λ², im Maximum über die Zeitversätze.</translation>
    </message>
    <message>
        <source>Largest s² of the whole record</source>
        <translation>Größtes s² der ganzen Messreihe</translation>
    </message>
    <message>
        <source>From 2, the record counts as one of high shape factor.</source>
        <translation>Ab 2 gilt die Messreihe als eine mit hohem Formparameter.</translation>
    </message>
    <message>
        <source>Periods of high shape factor</source>
        <translation>Intervalle mit hohem Formparameter</translation>
    </message>
    <message>
        <source>Shape factor by wind-speed class</source>
        <translation>Formparameter nach Windklasse</translation>
    </message>
    <message>
        <source>What is left above a frequency</source>
        <translation>Was oberhalb einer Frequenz bleibt</translation>
    </message>
    <message>
        <source>Stokes cut-off</source>
        <translation>Stokes-Grenzfrequenz</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>The record reaches only %1; choose a lower frequency.</source>
        <translation>Die Messreihe reicht nur bis %1; wählen Sie eine niedrigere Frequenz.</translation>
    </message>
    <message>
        <source>Standard deviation above %1</source>
        <translation>Standardabweichung oberhalb %1</translation>
    </message>
    <message>
        <source>Intensity above %1</source>
        <translation>Turbulenzgrad oberhalb %1</translation>
    </message>
    <message>
        <source>Field record</source>
        <translation>Freifeldmessung</translation>
    </message>
    <message>
        <source>A field record period by period: decomposition, shape factor through time, wind-speed classes.</source>
        <translation>Eine Freifeldmessung Intervall für Intervall: Zerlegung, Formparameter über die Zeit, Windklassen.</translation>
    </message>
    <message>
        <source>Default: ten minutes, or a twelfth of a shorter record.</source>
        <translation>Standard: zehn Minuten, oder ein Zwölftel einer kürzeren Messreihe.</translation>
    </message>
    <message>
        <source>Width of the wind-speed classes</source>
        <translation>Breite der Windklassen</translation>
    </message>
    <message>
        <source>Class to decompose</source>
        <translation>Zu zerlegende Klasse</translation>
    </message>
    <message>
        <source>Channel of the wind speed</source>
        <translation>Kanal des Winds</translation>
    </message>
    <message>
        <source>Sorts the periods into classes where the signal is a pressure.</source>
        <translation>Sortiert die Intervalle in Klassen, wenn das Signal ein Druck ist.</translation>
    </message>
    <message>
        <source>Lag of the rebuilt PDF</source>
        <translation>Zeitversatz der rekonstruierten PDF</translation>
    </message>
    <message>
        <source>Thickness of the blade’s boundary layer</source>
        <translation>Grenzschichtdicke am Blatt</translation>
    </message>
    <message>
        <source>Intensity above</source>
        <translation>Turbulenzgrad oberhalb</translation>
    </message>
    <message>
        <source>Default: the Stokes cut-off.</source>
        <translation>Standard: die Stokes-Grenzfrequenz.</translation>
    </message>
    <message>
        <source>Decomposition</source>
        <translation>Zerlegung</translation>
    </message>
    <message>
        <source>Through time</source>
        <translation>Über die Zeit</translation>
    </message>
    <message>
        <source>Wind-speed classes</source>
        <translation>Windklassen</translation>
    </message>
    <message>
        <source>Increment u / √2 σ</source>
        <translation>Inkrement u / √2 σ</translation>
    </message>
    <message>
        <source>Scale τ = r / U</source>
        <translation>Skala τ = r / U</translation>
    </message>
    <message>
        <source>Limit for a Markov process</source>
        <translation>Grenze für einen Markov-Prozess</translation>
    </message>
    <message>
        <source>Wilcoxon’s test</source>
        <translation>Wilcoxon-Test</translation>
    </message>
    <message>
        <source>Step between the scales</source>
        <translation>Schritt zwischen den Skalen</translation>
    </message>
    <message>
        <source>Statistic, 1 if Markov</source>
        <translation>Prüfgröße, 1 wenn Markov</translation>
    </message>
    <message>
        <source>The record is too short for Wilcoxon’s test.</source>
        <translation>Die Messreihe ist für den Wilcoxon-Test zu kurz.</translation>
    </message>
    <message>
        <source>Einstein–Markov</source>
        <translation>Einstein–Markov</translation>
    </message>
    <message>
        <source>The test passes at no step.</source>
        <translation>Der Test wird bei keinem Schritt bestanden.</translation>
    </message>
    <message>
        <source>An upper bound: the test passes at one sample already.</source>
        <translation>Eine obere Schranke: Der Test wird schon bei einem Messwert bestanden.</translation>
    </message>
    <message>
        <source>The shortest step at which the test passes.</source>
        <translation>Der kürzeste Schritt, bei dem der Test bestanden wird.</translation>
    </message>
    <message>
        <source>Einstein–Markov time</source>
        <translation>Einstein-Markov-Zeit</translation>
    </message>
    <message>
        <source>Einstein–Markov length</source>
        <translation>Einstein-Markov-Länge</translation>
    </message>
    <message>
        <source>%1 at τ = %2</source>
        <translation>%1 bei τ = %2</translation>
    </message>
    <message>
        <source>Dₙ = r ⟨(u(r − Δ) − u(r))ⁿ | u(r)⟩ / (n! Δ), extrapolated to Δ = 0; 95 % bars.</source>
        <translation>Dₙ = r ⟨(u(r − Δ) − u(r))ⁿ | u(r)⟩ / (n! Δ), extrapoliert auf Δ = 0; 95-%-Balken.</translation>
    </message>
    <message>
        <source>Size of D4</source>
        <translation>Größe von D4</translation>
    </message>
    <message>
        <source>Shown</source>
        <translation>Gezeigt</translation>
    </message>
    <message>
        <source>Step in scale</source>
        <translation>Skalenschritt</translation>
    </message>
    <message>
        <source>The median over the scales.</source>
        <translation>Der Median über die Skalen.</translation>
    </message>
    <message>
        <source>D4 is not small, so a Fokker–Planck equation describes this record only roughly.</source>
        <translation>D4 ist nicht klein; eine Fokker-Planck-Gleichung beschreibt diese Messreihe daher nur grob.</translation>
    </message>
    <message>
        <source>Laws a (τ / T)ᵇ + c of the refined coefficients</source>
        <translation>Gesetze a (τ / T)ᵇ + c der optimierten Koeffizienten</translation>
    </message>
    <message>
        <source>Refined</source>
        <translation>Optimiert</translation>
    </message>
    <message>
        <source>Drift: γ</source>
        <translation>Drift: γ</translation>
    </message>
    <message>
        <source>Diffusion: %1</source>
        <translation>Diffusion: %1</translation>
    </message>
    <message>
        <source>D1 = −γ u and D2 = α − δ u + β u², with u in units of √2 σ; 95 % bars.</source>
        <translation>D1 = −γ u und D2 = α − δ u + β u², mit u in Einheiten von √2 σ; 95-%-Balken.</translation>
    </message>
    <message>
        <source>Large scale T</source>
        <translation>Große Skala T</translation>
    </message>
    <message>
        <source>The integral time, but at least six steps and at most a fiftieth of the record.</source>
        <translation>Die integrale Zeit, aber mindestens sechs Schritte und höchstens ein Fünfzigstel der Messreihe.</translation>
    </message>
    <message>
        <source>Gain from the refinement</source>
        <translation>Gewinn durch die Optimierung</translation>
    </message>
    <message>
        <source>In ln p for each step under the short-time propagator; the median over the scales.</source>
        <translation>In ln p je Schritt unter dem Kurzzeitpropagator; der Median über die Skalen.</translation>
    </message>
    <message>
        <source>Cascade</source>
        <translation>Kaskade</translation>
    </message>
    <message>
        <source>The cascade as a Markov process in scale: tests, coefficients, entropy and surrogate wind.</source>
        <translation>Die Kaskade als Markov-Prozess in der Skala: Tests, Koeffizienten, Entropie und Surrogatwind.</translation>
    </message>
    <message>
        <source>Markov length, as a time</source>
        <translation>Markov-Länge, als Zeit</translation>
    </message>
    <message>
        <source>Default: from Wilcoxon’s test.</source>
        <translation>Standard: aus dem Wilcoxon-Test.</translation>
    </message>
    <message>
        <source>Large scale, as a time</source>
        <translation>Große Skala, als Zeit</translation>
    </message>
    <message>
        <source>Default: the integral time.</source>
        <translation>Standard: die integrale Zeit.</translation>
    </message>
    <message>
        <source>Scale to show</source>
        <translation>Gezeigte Skala</translation>
    </message>
    <message>
        <source>Default: the middle one.</source>
        <translation>Standard: die mittlere.</translation>
    </message>
    <message>
        <source>Seed of the surrogate</source>
        <translation>Seed des Surrogats</translation>
    </message>
    <message>
        <source>Markov test</source>
        <translation>Markov-Test</translation>
    </message>
    <message>
        <source>Drift and diffusion</source>
        <translation>Drift und Diffusion</translation>
    </message>
    <message>
        <source>Fokker–Planck</source>
        <translation>Fokker–Planck</translation>
    </message>
    <message>
        <source>Entropy</source>
        <translation>Entropie</translation>
    </message>
    <message>
        <source>Surrogate</source>
        <translation>Surrogat</translation>
    </message>
    <message>
        <source>One step down from τ = %1</source>
        <translation>Ein Schritt abwärts von τ = %1</translation>
    </message>
    <message>
        <source>Conditional PDF</source>
        <translation>Bedingte PDF</translation>
    </message>
    <message>
        <source>From three values of the increment, in its standard deviations.</source>
        <translation>Ausgehend von drei Werten des Inkrements, in seinen Standardabweichungen.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>Propagator</source>
        <translation>Propagator</translation>
    </message>
    <message>
        <source>Too few steps start from these values.</source>
        <translation>Zu wenige Schritte beginnen bei diesen Werten.</translation>
    </message>
    <message>
        <source>Solution over the measured PDFs</source>
        <translation>Lösung über den gemessenen PDFs</translation>
    </message>
    <message>
        <source>PDF, shifted</source>
        <translation>PDF, verschoben</translation>
    </message>
    <message>
        <source>The PDF at the large scale (top) is carried down; each scale lies a factor of 10 below the last.</source>
        <translation>Die PDF der großen Skala (oben) wird abwärts entwickelt; jede Skala liegt um den Faktor 10 unter der vorigen.</translation>
    </message>
    <message>
        <source>Solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Variance of the increments</source>
        <translation>Varianz der Inkremente</translation>
    </message>
    <message>
        <source>Distance from the measured PDFs</source>
        <translation>Abstand zu den gemessenen PDFs</translation>
    </message>
    <message>
        <source>The largest difference between the distribution functions, at any scale.</source>
        <translation>Die größte Differenz der Verteilungsfunktionen, über alle Skalen.</translation>
    </message>
    <message>
        <source>At the smallest scale the model has a shape factor of %1 and the record %2, so the model’s far tails, and its surrogate’s, are not the record’s.</source>
        <translation>Auf der kleinsten Skala hat das Modell einen Formparameter von %1 und die Messreihe %2; die äußeren Flanken des Modells und seines Surrogats sind also nicht die der Messreihe.</translation>
    </message>
    <message>
        <source>1 by the integral fluctuation theorem. The model was not fitted to it.</source>
        <translation>1 nach dem integralen Fluktuationstheorem. Das Modell wurde nicht daran gefittet.</translation>
    </message>
    <message>
        <source>Entropy of the cascade’s trajectories</source>
        <translation>Entropie der Kaskadentrajektorien</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Medium</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>From the large scale to the small one, in natural units.</source>
        <translation>Von der großen zur kleinen Skala, in natürlichen Einheiten.</translation>
    </message>
    <message>
        <source>Integral fluctuation theorem</source>
        <translation>Integrales Fluktuationstheorem</translation>
    </message>
    <message>
        <source>Trajectories</source>
        <translation>Trajektorien</translation>
    </message>
    <message>
        <source>Theorem</source>
        <translation>Theorem</translation>
    </message>
    <message>
        <source>Rare trajectories that consume entropy carry the mean.</source>
        <translation>Seltene Trajektorien, die Entropie verbrauchen, tragen den Mittelwert.</translation>
    </message>
    <message>
        <source>Mean entropy ⟨ΔS⟩</source>
        <translation>Mittlere Entropie ⟨ΔS⟩</translation>
    </message>
    <message>
        <source>The second law keeps it above zero.</source>
        <translation>Der zweite Hauptsatz hält sie über null.</translation>
    </message>
    <message>
        <source>Trajectories that consume entropy, %</source>
        <translation>Entropie verbrauchende Trajektorien, %</translation>
    </message>
    <message>
        <source>They overlap; the bands allow for that.</source>
        <translation>Sie überlappen sich; die Bänder berücksichtigen das.</translation>
    </message>
    <message>
        <source>A single trajectory carries over a tenth of ⟨exp(−ΔS)⟩, so that mean has not converged.</source>
        <translation>Eine einzelne Trajektorie trägt über ein Zehntel von ⟨exp(−ΔS)⟩; dieser Mittelwert ist also nicht konvergiert.</translation>
    </message>
    <message>
        <source>The integral fluctuation theorem does not hold for the fitted model.</source>
        <translation>Das integrale Fluktuationstheorem gilt für das gefittete Modell nicht.</translation>
    </message>
    <message>
        <source>Modelled</source>
        <translation>Modelliert</translation>
    </message>
    <message>
        <source>Surrogate wind</source>
        <translation>Surrogatwind</translation>
    </message>
    <message>
        <source>Synthetic: drawn at random from the fitted cascade.</source>
        <translation>Synthetisch: zufällig aus der gefitteten Kaskade gezogen.</translation>
    </message>
    <message>
        <source>Standard deviation, surrogate over measured</source>
        <translation>Standardabweichung, Surrogat / gemessen</translation>
    </message>
    <message>
        <source>Stationarity</source>
        <translation>Stationarität</translation>
    </message>
    <message>
        <source>Recorded time</source>
        <translation>Aufgezeichnete Zeit</translation>
    </message>
    <message>
        <source>Departure / σ</source>
        <translation>Abweichung / σ</translation>
    </message>
    <message>
        <source>Each block’s value less that of the whole record, over the record’s standard deviation.</source>
        <translation>Der Wert jedes Blocks minus der Wert der ganzen Messreihe, geteilt durch deren Standardabweichung.</translation>
    </message>
    <message>
        <source>Reverse arrangements of %1 blocks; below 0.01 there is a trend.</source>
        <translation>Inversionstest über %1 Blöcke; unter 0.01 liegt ein Trend vor.</translation>
    </message>
    <message>
        <source>Trend of the mean, p</source>
        <translation>Trend des Mittelwerts, p</translation>
    </message>
    <message>
        <source>Trend of the deviation, p</source>
        <translation>Trend der Standardabweichung, p</translation>
    </message>
    <message>
        <source>The record is not stationary: its mean has a trend.</source>
        <translation>Die Messreihe ist nicht stationär: Ihr Mittelwert hat einen Trend.</translation>
    </message>
    <message>
        <source>The record is not stationary: its standard deviation has a trend.</source>
        <translation>Die Messreihe ist nicht stationär: Ihre Standardabweichung hat einen Trend.</translation>
    </message>
    <message>
        <source>Clipping shows as an end that breaks off or turns up.</source>
        <translation>Übersteuerung zeigt sich als ein Ende, das abbricht oder nach oben knickt.</translation>
    </message>
    <message>
        <source>Mean / σ</source>
        <translation>Mittelwert / σ</translation>
    </message>
    <message>
        <source>Standard deviation / σ</source>
        <translation>Standardabweichung / σ</translation>
    </message>
    <message>
        <source>Skewness</source>
        <translation>Schiefe</translation>
    </message>
    <message>
        <source>Flatness, relative</source>
        <translation>Kurtosis, relativ</translation>
    </message>
    <message>
        <source>Convergence of the moments</source>
        <translation>Konvergenz der Momente</translation>
    </message>
    <message>
        <source>Length used</source>
        <translation>Genutzte Länge</translation>
    </message>
    <message>
        <source>Departure from the final value</source>
        <translation>Abweichung vom Endwert</translation>
    </message>
    <message>
        <source>Length in integral times</source>
        <translation>Länge in integralen Zeiten</translation>
    </message>
    <message>
        <source>The record has no integral time above zero.</source>
        <translation>Die Messreihe hat keine integrale Zeit über null.</translation>
    </message>
    <message>
        <source>Uncertainty of order %1 at the shortest lag</source>
        <translation>Unsicherheit der Ordnung %1 beim kürzesten Zeitversatz</translation>
    </message>
    <message>
        <source>Half the 95 % band of that structure function.</source>
        <translation>Das halbe 95-%-Band dieser Strukturfunktion.</translation>
    </message>
    <message>
        <source>The record is too short for error bands.</source>
        <translation>Die Messreihe ist für Fehlerbänder zu kurz.</translation>
    </message>
    <message>
        <source>The record is too short for increments of order %1: they are uncertain by %2.</source>
        <translation>Die Messreihe ist für Inkremente der Ordnung %1 zu kurz: Sie sind um %2 unsicher.</translation>
    </message>
    <message>
        <source>The spectrum is flat throughout.</source>
        <translation>Das Spektrum ist durchgehend flach.</translation>
    </message>
    <message>
        <source>The spectrum reaches no floor.</source>
        <translation>Das Spektrum erreicht kein Grundrauschen.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>The root mean square of white noise at the level of the floor.</source>
        <translation>Der Effektivwert eines weißen Rauschens auf Höhe des Grundrauschens.</translation>
    </message>
    <message>
        <source>Noise outweighs the signal above</source>
        <translation>Rauschen überwiegt oberhalb</translation>
    </message>
    <message>
        <source>Noise floor and mains hum</source>
        <translation>Grundrauschen und Netzbrummen</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Grundrauschen</translation>
    </message>
    <message>
        <source>The spectrum has a line at %1, of %2 rms, which may be mains hum.</source>
        <translation>Das Spektrum hat bei %1 eine Linie von %2 effektiv, die Netzbrummen sein könnte.</translation>
    </message>
    <message>
        <source>The signal clips near %1, where %2 samples pile up. High moments come out too small.</source>
        <translation>Das Signal übersteuert nahe %1, wo sich %2 Messwerte häufen. Hohe Momente fallen zu klein aus.</translation>
    </message>
    <message>
        <source>Single-sample spikes: %1. They raise the flatness and the shape factor at short lags.</source>
        <translation>Einzelne Ausreißer: %1. Sie erhöhen die Kurtosis und den Formparameter bei kurzen Zeitversätzen.</translation>
    </message>
    <message>
        <source>Taylor’s hypothesis is doubtful at an intensity of %1 (above 20 %), so lengths and dissipation are rough.</source>
        <translation>Die Taylor-Hypothese ist bei einem Turbulenzgrad von %1 (über 20 %) fraglich; Längen und Dissipation sind daher grob.</translation>
    </message>
    <message>
        <source>The record is too short for error bands: they need 16 integral times and 64 samples.</source>
        <translation>Die Messreihe ist für Fehlerbänder zu kurz: Sie brauchen 16 integrale Zeiten und 64 Messwerte.</translation>
    </message>
    <message>
        <source>The record is short, under 80 integral times, so the error bands are too narrow.</source>
        <translation>Die Messreihe ist kurz, unter 80 integralen Zeiten; die Fehlerbänder sind daher zu schmal.</translation>
    </message>
    <message>
        <source>Missing samples</source>
        <translation>Fehlende Messwerte</translation>
    </message>
    <message>
        <source>Clipped samples</source>
        <translation>Übersteuerte Messwerte</translation>
    </message>
    <message>
        <source>Samples piled up at the smallest or the largest value.</source>
        <translation>Messwerte, die sich beim kleinsten oder größten Wert häufen.</translation>
    </message>
    <message>
        <source>Spikes</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>Single samples that leap from both neighbours by more than σ and 12 mean steps.</source>
        <translation>Einzelne Messwerte, die von beiden Nachbarn um mehr als σ und 12 mittlere Schritte abspringen.</translation>
    </message>
    <message>
        <source>Most equal samples in a row</source>
        <translation>Längste Folge gleicher Messwerte</translation>
    </message>
    <message>
        <source>The signal stands still for %1 samples; the sensor may have frozen.</source>
        <translation>Das Signal steht für %1 Messwerte still; der Sensor könnte eingefroren sein.</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Power spectral density</source>
        <translation>Spektrale Leistungsdichte</translation>
    </message>
    <message>
        <source>Welch’s method, one-sided, Hann window, half overlap; logarithmic bins.</source>
        <translation>Welch-Verfahren, einseitig, Hann-Fenster, halbe Überlappung; logarithmische Bins.</translation>
    </message>
    <message>
        <source>There are too few samples for a spectrum.</source>
        <translation>Für ein Spektrum gibt es zu wenige Messwerte.</translation>
    </message>
    <message>
        <source>The signal is constant.</source>
        <translation>Das Signal ist konstant.</translation>
    </message>
    <message>
        <source>λ² = ¼ ln(S₄ / 3S₂²) of the increments u(t + τ) − u(t).</source>
        <translation>λ² = ¼ ln(S₄ / 3S₂²) der Inkremente u(t + τ) − u(t).</translation>
    </message>
    <message>
        <source>There are no changing samples for a shape factor.</source>
        <translation>Für einen Formparameter fehlen Messwerte, die sich ändern.</translation>
    </message>
    <message>
        <source>The large scale is under three samples, which leaves no range of scales for a cascade.</source>
        <translation>Die große Skala liegt unter drei Messwerten; für eine Kaskade bleibt so kein Skalenbereich.</translation>
    </message>
    <message>
        <source>The cascade uses only the first %1 of the record.</source>
        <translation>Die Kaskade nutzt nur die ersten %1 der Messreihe.</translation>
    </message>
    <message>
        <source>Wilcoxon’s test rejects the Markov property at every step. The model uses the step at which it comes closest.</source>
        <translation>Der Wilcoxon-Test verwirft die Markov-Eigenschaft bei jedem Schritt. Das Modell nutzt den Schritt, bei dem sie am ehesten erfüllt ist.</translation>
    </message>
    <message>
        <source>The record is too short for Wilcoxon’s test, so there is no Markov length.</source>
        <translation>Die Messreihe ist für den Wilcoxon-Test zu kurz; es gibt daher keine Markov-Länge.</translation>
    </message>
    <message>
        <source>The record is too short for a cascade in steps of %1: that takes %2 of them.</source>
        <translation>Die Messreihe ist für eine Kaskade in Schritten von %1 zu kurz: Dafür sind %2 davon nötig.</translation>
    </message>
    <message>
        <source>The record has too few unbroken stretches as long as the large scale, %1.</source>
        <translation>Die Messreihe hat zu wenige lückenlose Abschnitte von der Länge der großen Skala, %1.</translation>
    </message>
    <message>
        <source>The fitted diffusion is not above zero at every scale, so the record gives no cascade model.</source>
        <translation>Die gefittete Diffusion liegt nicht auf jeder Skala über null; die Messreihe ergibt daher kein Kaskadenmodell.</translation>
    </message>
    <message>
        <source>Structure functions</source>
        <translation>Strukturfunktionen</translation>
    </message>
    <message>
        <source>Fit range</source>
        <translation>Fitbereich</translation>
    </message>
    <message>
        <source>Moments of the size of Δu = u(t + τ) − u(t), with 95 % bands.</source>
        <translation>Momente des Betrags von Δu = u(t + τ) − u(t), mit 95-%-Bändern.</translation>
    </message>
    <message>
        <source>Skewness of the increments</source>
        <translation>Schiefe der Inkremente</translation>
    </message>
    <message>
        <source>In time, so that turbulence gives a positive value; in space the sign is the opposite.</source>
        <translation>In der Zeit, sodass Turbulenz einen positiven Wert ergibt; im Raum ist das Vorzeichen umgekehrt.</translation>
    </message>
    <message>
        <source>Extended self-similarity</source>
        <translation>Erweiterte Selbstähnlichkeit</translation>
    </message>
    <message>
        <source>The lines are fitted over the fit range of the increments.</source>
        <translation>Die Geraden sind über den Fitbereich der Inkremente gefittet.</translation>
    </message>
    <message>
        <source>Exponents by extended self-similarity, from %1</source>
        <translation>Exponenten aus erweiterter Selbstähnlichkeit, von %1</translation>
    </message>
    <message>
        <source>ζₙ (95 % band)</source>
        <translation>ζₙ (95-%-Band)</translation>
    </message>
    <message>
        <source>Scaling exponents</source>
        <translation>Skalenexponenten</translation>
    </message>
    <message>
        <source>Order n</source>
        <translation>Ordnung n</translation>
    </message>
    <message>
        <source>By extended self-similarity, with 95 % bars.</source>
        <translation>Aus erweiterter Selbstähnlichkeit, mit 95-%-Balken.</translation>
    </message>
    <message>
        <source>The fit range holds fewer than two lags.</source>
        <translation>Der Fitbereich enthält weniger als zwei Zeitversätze.</translation>
    </message>
    <message>
        <source>Intermittency factor 2 − ζ₆</source>
        <translation>Intermittenzfaktor 2 − ζ₆</translation>
    </message>
    <message>
        <source>With ζ₆ by extended self-similarity.</source>
        <translation>Mit ζ₆ aus erweiterter Selbstähnlichkeit.</translation>
    </message>
    <message>
        <source>Exponent of order %1 against the lag</source>
        <translation>Exponent der Ordnung %1 über dem Zeitversatz</translation>
    </message>
    <message>
        <source>Kolmogorov 1941 gives %1.</source>
        <translation>Kolmogorov 1941 ergibt %1.</translation>
    </message>
    <message>
        <source>The signal does not change over any of the lags.</source>
        <translation>Das Signal ändert sich über keinen der Zeitversätze.</translation>
    </message>
    <message>
        <source>Each lag lies a factor of 10 below the one before. Castaing’s curves come from λ², without a fit.</source>
        <translation>Jeder Zeitversatz liegt um den Faktor 10 unter dem vorigen. Die Castaing-Kurven folgen aus λ², ohne Fit.</translation>
    </message>
    <message>
        <source>Gust frequency</source>
        <translation>Böenhäufigkeit</translation>
    </message>
    <message>
        <source>Size of the increment / √S₂</source>
        <translation>Betrag des Inkrements / √S₂</translation>
    </message>
    <message>
        <source>Probability of exceeding it</source>
        <translation>Überschreitungswahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Rises and falls together, over all overlapping pairs.</source>
        <translation>Anstiege und Abfälle zusammen, über alle überlappenden Paare.</translation>
    </message>
    <message>
        <source>Increments beyond the gust threshold</source>
        <translation>Inkremente jenseits der Böenschwelle</translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation>Zeitversatz (s)</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Threshold (%1)</source>
        <translation>Schwelle (%1)</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Probability (95 % band)</source>
        <translation>Wahrscheinlichkeit (95-%-Band)</translation>
    </message>
    <message>
        <source>Lag / probability (s)</source>
        <translation>Zeitversatz / Wahrscheinlichkeit (s)</translation>
    </message>
    <message>
        <source>Castaing</source>
        <translation>Castaing</translation>
    </message>
    <message>
        <source>Each period</source>
        <translation>Jedes Intervall</translation>
    </message>
    <message>
        <source>No period has both a wind speed and an intensity.</source>
        <translation>Kein Intervall hat sowohl eine Windgeschwindigkeit als auch einen Turbulenzgrad.</translation>
    </message>
    <message>
        <source>Class mean</source>
        <translation>Klassenmittel</translation>
    </message>
    <message>
        <source>90 % quantile</source>
        <translation>90-%-Quantil</translation>
    </message>
    <message>
        <source>Class (m/s)</source>
        <translation>Klasse (m/s)</translation>
    </message>
    <message>
        <source>Mean speed (m/s)</source>
        <translation>Mittlere Geschwindigkeit (m/s)</translation>
    </message>
    <message>
        <source>Intensity (%) and 95 % band</source>
        <translation>Turbulenzgrad (%) und 95-%-Band</translation>
    </message>
    <message>
        <source>90 % quantile (%)</source>
        <translation>90-%-Quantil (%)</translation>
    </message>
    <message>
        <source>Lowest IEC class above it</source>
        <translation>Niedrigste IEC-Klasse darüber</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Turbulence intensity against wind speed</source>
        <translation>Turbulenzgrad über der Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>Mean wind speed</source>
        <translation>Mittlere Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>The IEC 61400-1 classes bound the 90 % quantile of ten-minute periods. The bars take the periods as independent.</source>
        <translation>Die Klassen der IEC 61400-1 begrenzen das 90-%-Quantil der Zehn-Minuten-Intervalle. Die Balken nehmen die Intervalle als unabhängig an.</translation>
    </message>
    <message>
        <source>Lower, upper. Default: by the heights in the channels’ names.</source>
        <translation>Unten, oben. Standard: nach den Höhen in den Kanalnamen.</translation>
    </message>
    <message>
        <source>The two heights</source>
        <translation>Die beiden Höhen</translation>
    </message>
    <message>
        <source>Default in a table: the lowest and the highest with a speed and a temperature.</source>
        <translation>Standard in einer Tabelle: die niedrigste und die höchste mit Geschwindigkeit und Temperatur.</translation>
    </message>
    <message>
        <source>Channels of the wind speed</source>
        <translation>Kanäle des Winds</translation>
    </message>
    <message>
        <source>Channels of the temperature</source>
        <translation>Kanäle der Temperatur</translation>
    </message>
    <message>
        <source>Channels of the pressure</source>
        <translation>Kanäle des Drucks</translation>
    </message>
    <message>
        <source>%1: the channels’ names show no two heights with a wind speed and a temperature. Give the heights and their channels.</source>
        <translation>%1: Die Kanalnamen zeigen keine zwei Höhen mit Windgeschwindigkeit und Temperatur. Geben Sie die Höhen und ihre Kanäle an.</translation>
    </message>
    <message>
        <source>must name two channels, the lower one first</source>
        <translation>muss zwei Kanäle nennen, den unteren zuerst</translation>
    </message>
    <message>
        <source>%1: no channel is named as a wind speed at %2. Choose the channels.</source>
        <translation>%1: Kein Kanal ist als Windgeschwindigkeit in %2 benannt. Wählen Sie die Kanäle.</translation>
    </message>
    <message>
        <source>%1: no channel is named as a temperature at %2. Choose the channels.</source>
        <translation>%1: Kein Kanal ist als Temperatur in %2 benannt. Wählen Sie die Kanäle.</translation>
    </message>
    <message>
        <source>must be three whole numbers: unstable, neutral and stable</source>
        <translation>muss aus drei ganzen Zahlen bestehen: labil, neutral und stabil</translation>
    </message>
    <message>
        <source>must not exceed the numbers of records</source>
        <translation>darf die Anzahlen der Messreihen nicht übersteigen</translation>
    </message>
    <message>
        <source>%1: the record is too short, constant, or has no Richardson number.</source>
        <translation>%1: Die Messreihe ist zu kurz, konstant oder hat keine Richardson-Zahl.</translation>
    </message>
    <message>
        <source>Give the records of a campaign, or their counts (--events and --totals).</source>
        <translation>Geben Sie die Messreihen einer Kampagne oder ihre Anzahlen an (--events und --totals).</translation>
    </message>
    <message>
        <source>must hold one number for each of the %1 records</source>
        <translation>muss für jede der %1 Messreihen eine Zahl enthalten</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Messreihen</translation>
    </message>
    <message>
        <source>A record is left out. %1</source>
        <translation>Eine Messreihe wird ausgelassen. %1</translation>
    </message>
    <message>
        <source>%1 Or give a Richardson number for each record.</source>
        <translation>%1 Oder geben Sie für jede Messreihe eine Richardson-Zahl an.</translation>
    </message>
    <message>
        <source>Largest shape parameter of each record</source>
        <translation>Größter Formparameter jeder Messreihe</translation>
    </message>
    <message>
        <source>Richardson number</source>
        <translation>Richardson-Zahl</translation>
    </message>
    <message>
        <source>High shape factors by state</source>
        <translation>Hohe Formparameter nach Schichtung</translation>
    </message>
    <message>
        <source>Share (%) and 95 % band</source>
        <translation>Anteil (%) und 95-%-Band</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Share of the records</source>
        <translation>Anteil der Messreihen</translation>
    </message>
    <message>
        <source>Exact 95 % bars. The records must be independent of one another.</source>
        <translation>Exakte 95-%-Balken. Die Messreihen müssen voneinander unabhängig sein.</translation>
    </message>
    <message>
        <source>This needs both stable and other records.</source>
        <translation>Dies braucht sowohl stabile als auch andere Messreihen.</translation>
    </message>
    <message>
        <source>So few events in stable air by chance, p</source>
        <translation>Zufällig so wenige Ereignisse bei stabiler Schichtung, p</translation>
    </message>
    <message>
        <source>Binomial, taking the share of the other states, %1, as exact.</source>
        <translation>Binomial, wobei der Anteil der anderen Schichtungen, %1, als exakt gilt.</translation>
    </message>
    <message>
        <source>The same by Fisher’s exact test, p</source>
        <translation>Dasselbe nach Fishers exaktem Test, p</translation>
    </message>
    <message>
        <source>One-sided; it allows for the uncertainty of that share.</source>
        <translation>Einseitig; er berücksichtigt die Unsicherheit dieses Anteils.</translation>
    </message>
    <message>
        <source>Stable records needed for p below %1 %</source>
        <translation>Nötige stabile Messreihen für p unter %1 %</translation>
    </message>
    <message>
        <source>If none of them shows an event.</source>
        <translation>Wenn keine davon ein Ereignis zeigt.</translation>
    </message>
    <message>
        <source>The other states show no event.</source>
        <translation>Die anderen Schichtungen zeigen kein Ereignis.</translation>
    </message>
    <message>
        <source>Events that reject a share of %1</source>
        <translation>Ereignisse, die einen Anteil von %1 verwerfen</translation>
    </message>
    <message>
        <source>Among the %1 unstable and neutral records.</source>
        <translation>Unter den %1 labilen und neutralen Messreihen.</translation>
    </message>
    <message>
        <source>Error of the first kind</source>
        <translation>Fehler erster Art</translation>
    </message>
    <message>
        <source>The probability of rejecting that share although it is true.</source>
        <translation>Die Wahrscheinlichkeit, diesen Anteil zu verwerfen, obwohl er zutrifft.</translation>
    </message>
    <message>
        <source>Error of the second kind</source>
        <translation>Fehler zweiter Art</translation>
    </message>
    <message>
        <source>The probability of keeping it although the observed share is true.</source>
        <translation>Die Wahrscheinlichkeit, ihn beizubehalten, obwohl der beobachtete Anteil zutrifft.</translation>
    </message>
    <message>
        <source>Unstable, neutral, stable; instead of files.</source>
        <translation>Labil, neutral, stabil; anstelle von Dateien.</translation>
    </message>
    <message>
        <source>Occurrence</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>How often high shape factors occur in each state of stability, with exact tests.</source>
        <translation>Wie oft hohe Formparameter bei jeder Schichtung auftreten, mit exakten Tests.</translation>
    </message>
    <message>
        <source>Richardson number of each record</source>
        <translation>Richardson-Zahl jeder Messreihe</translation>
    </message>
    <message>
        <source>Default: from the means of the record’s own channels at two heights.</source>
        <translation>Standard: aus den Mittelwerten der eigenen Kanäle der Messreihe in zwei Höhen.</translation>
    </message>
    <message>
        <source>High from max s² of</source>
        <translation>Hoch ab max s² von</translation>
    </message>
    <message>
        <source>Counts of events</source>
        <translation>Anzahl der Ereignisse</translation>
    </message>
    <message>
        <source>Counts of records</source>
        <translation>Anzahl der Messreihen</translation>
    </message>
    <message>
        <source>Share to test the unstable and neutral records against</source>
        <translation>Prüfanteil für labile und neutrale Messreihen</translation>
    </message>
    <message>
        <source>Events that reject it</source>
        <translation>Ereignisse, die ihn verwerfen</translation>
    </message>
    <message>
        <source>Default: the fewest that are significant at 5 %.</source>
        <translation>Standard: die kleinste auf dem 5-%-Niveau signifikante Anzahl.</translation>
    </message>
    <message>
        <source>The %1 files are drawn one after the other; no statistic crosses a join.</source>
        <translation>Die %1 Dateien sind nacheinander gezeichnet; keine Statistik reicht über eine Nahtstelle.</translation>
    </message>
    <message>
        <source>Valid samples</source>
        <translation>Gültige Messwerte</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Moments divide by the number of samples.</source>
        <translation>Die Momente sind durch die Anzahl der Messwerte geteilt.</translation>
    </message>
    <message>
        <source>The standard deviation over the size of the mean.</source>
        <translation>Die Standardabweichung geteilt durch den Betrag des Mittelwerts.</translation>
    </message>
    <message>
        <source>The mean is zero.</source>
        <translation>Der Mittelwert ist null.</translation>
    </message>
    <message>
        <source>Flatness</source>
        <translation>Kurtosis</translation>
    </message>
    <message>
        <source>3 for a Gaussian.</source>
        <translation>3 bei einer Gauß-Verteilung.</translation>
    </message>
    <message>
        <source>Windows: %1 of %2 samples. 95 % band.</source>
        <translation>Fenster: %1 zu je %2 Messwerten. 95-%-Band.</translation>
    </message>
    <message>
        <source>Spectral slope</source>
        <translation>Spektrale Steigung</translation>
    </message>
    <message>
        <source>Least squares over logarithmic bins from %1.</source>
        <translation>Kleinste Quadrate über logarithmische Bins von %1.</translation>
    </message>
    <message>
        <source>The fit range holds fewer than two bins.</source>
        <translation>Der Fitbereich enthält weniger als zwei Bins.</translation>
    </message>
    <message>
        <source>Intermittency factor μ</source>
        <translation>Intermittenzfaktor μ</translation>
    </message>
    <message>
        <source>−9 times the slope of λ² against ln τ from %1.</source>
        <translation>−9-mal die Steigung von λ² über ln τ von %1.</translation>
    </message>
    <message>
        <source>95 % band from a block bootstrap.</source>
        <translation>95-%-Band aus einem Block-Bootstrap.</translation>
    </message>
    <message>
        <source>Integral time</source>
        <translation>Integrale Zeit</translation>
    </message>
    <message>
        <source>The autocorrelation, integrated up to its first zero.</source>
        <translation>Die Autokorrelation, bis zu ihrer ersten Nullstelle integriert.</translation>
    </message>
    <message>
        <source>The autocorrelation never reaches zero.</source>
        <translation>Die Autokorrelation erreicht nie null.</translation>
    </message>
    <message>
        <source>This needs two channels of one sample rate. Choose them in the settings, or with --columns.</source>
        <translation>Dies braucht zwei Kanäle gleicher Abtastrate. Wählen Sie sie in den Einstellungen oder mit --columns.</translation>
    </message>
    <message>
        <source>“%1” is sampled at %2 and “%3” at %4; they need the same rate.</source>
        <translation>„%1“ ist mit %2 abgetastet und „%3“ mit %4; sie brauchen dieselbe Rate.</translation>
    </message>
    <message>
        <source>“%1” and “%2” share no unbroken stretch as long as the Welch length.</source>
        <translation>„%1“ und „%2“ haben keinen lückenlosen Abschnitt von der Welch-Länge gemeinsam.</translation>
    </message>
    <message>
        <source>Coherence with %1</source>
        <translation>Kohärenz mit %1</translation>
    </message>
    <message>
        <source>Magnitude squared, in logarithmic bins, with 95 % bands.</source>
        <translation>Betragsquadrat, in logarithmischen Bins, mit 95-%-Bändern.</translation>
    </message>
    <message>
        <source>Negative where the channel follows the first; only where the coherence is significant.</source>
        <translation>Negativ, wo der Kanal dem ersten nacheilt; nur wo die Kohärenz signifikant ist.</translation>
    </message>
    <message>
        <source>The coherence is nowhere significant.</source>
        <translation>Die Kohärenz ist nirgends signifikant.</translation>
    </message>
    <message>
        <source>Cross-spectrum</source>
        <translation>Kreuzspektrum</translation>
    </message>
    <message>
        <source>product of the units/Hz</source>
        <translation>Produkt der Einheiten/Hz</translation>
    </message>
    <message>
        <source>Against %1</source>
        <translation>Gegen %1</translation>
    </message>
    <message>
        <source>Covariance</source>
        <translation>Kovarianz</translation>
    </message>
    <message>
        <source>Delay at the peak of the cross-correlation (s)</source>
        <translation>Verzögerung im Maximum der Kreuzkorrelation (s)</translation>
    </message>
    <message>
        <source>Chance, 95 %</source>
        <translation>Zufall, 95 %</translation>
    </message>
    <message>
        <source>“%1” and “%2” have different units, so they cannot be compared.</source>
        <translation>„%1“ und „%2“ haben verschiedene Einheiten und lassen sich daher nicht vergleichen.</translation>
    </message>
    <message>
        <source>needs components in m/s, not volts with a calibration</source>
        <translation>braucht Komponenten in m/s, keine Spannungen mit Kalibrierung</translation>
    </message>
    <message>
        <source>Large scales: σ of %1 over σ of %2</source>
        <translation>Große Skalen: σ von %1 / σ von %2</translation>
    </message>
    <message>
        <source>1 in isotropic turbulence.</source>
        <translation>1 in isotroper Turbulenz.</translation>
    </message>
    <message>
        <source>Correlation of the components</source>
        <translation>Korrelation der Komponenten</translation>
    </message>
    <message>
        <source>0 in isotropic turbulence.</source>
        <translation>0 in isotroper Turbulenz.</translation>
    </message>
    <message>
        <source>Isotropic, 4/3</source>
        <translation>Isotrop, 4/3</translation>
    </message>
    <message>
        <source>%1 and %2 are turned into the mean wind.</source>
        <translation>%1 und %2 sind in den mittleren Wind gedreht.</translation>
    </message>
    <message>
        <source>%1 is taken as along the wind and %2 as across it.</source>
        <translation>%1 gilt als längs und %2 als quer zum Wind.</translation>
    </message>
    <message>
        <source>Ratio of the spectra</source>
        <translation>Verhältnis der Spektren</translation>
    </message>
    <message>
        <source>Across / along</source>
        <translation>Quer / längs</translation>
    </message>
    <message>
        <source>Ratio of S₂</source>
        <translation>Verhältnis von S₂</translation>
    </message>
    <message>
        <source>Inertial range: across over along</source>
        <translation>Inertialbereich: quer / längs</translation>
    </message>
    <message>
        <source>Of the spectra; 4/3 in isotropic turbulence.</source>
        <translation>Der Spektren; 4/3 in isotroper Turbulenz.</translation>
    </message>
    <message>
        <source>The first channel shows no inertial range; choose a fit range.</source>
        <translation>Der erste Kanal zeigt keinen Inertialbereich; wählen Sie einen Fitbereich.</translation>
    </message>
    <message>
        <source>“%1” has a mean of %2, so it is not a component across the wind, and isotropy need not give 4/3. Turn the components into the wind.</source>
        <translation>„%1“ hat einen Mittelwert von %2, ist also keine Komponente quer zum Wind, und Isotropie muss nicht 4/3 ergeben. Drehen Sie die Komponenten in den Wind.</translation>
    </message>
    <message>
        <source>95 % bars from a block bootstrap.</source>
        <translation>95-%-Balken aus einem Block-Bootstrap.</translation>
    </message>
    <message>
        <source>The largest less the smallest, over their mean.</source>
        <translation>Der größte minus der kleinste Wert, geteilt durch ihren Mittelwert.</translation>
    </message>
    <message>
        <source>Spread of the means</source>
        <translation>Spanne der Mittelwerte</translation>
    </message>
    <message>
        <source>The means differ in sign, so these are not probes of one quantity.</source>
        <translation>Die Mittelwerte haben verschiedene Vorzeichen; dies sind also keine Sonden derselben Messgröße.</translation>
    </message>
    <message>
        <source>Spread of the standard deviations</source>
        <translation>Spanne der Standardabweichungen</translation>
    </message>
    <message>
        <source>Two or more. For isotropy, the first lies along the wind and the second across it. Default: the first three in m/s.</source>
        <translation>Zwei oder mehr. Für die Isotropie liegt der erste längs und der zweite quer zum Wind. Standard: die ersten drei in m/s.</translation>
    </message>
    <message>
        <source>Several probes</source>
        <translation>Mehrere Sonden</translation>
    </message>
    <message>
        <source>Coherence, isotropy and homogeneity between channels.</source>
        <translation>Kohärenz, Isotropie und Homogenität zwischen Kanälen.</translation>
    </message>
    <message>
        <source>Turn the components into the wind</source>
        <translation>Komponenten in den Wind drehen</translation>
    </message>
    <message>
        <source>For isotropy: turns the first two channels so that the second has no mean.</source>
        <translation>Für die Isotropie: dreht die ersten beiden Kanäle so, dass der zweite mittelwertfrei ist.</translation>
    </message>
    <message>
        <source>Inertial range</source>
        <translation>Inertialbereich</translation>
    </message>
    <message>
        <source>Welch length</source>
        <translation>Welch-Länge</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Isotropy</source>
        <translation>Isotropie</translation>
    </message>
    <message>
        <source>Homogeneity</source>
        <translation>Homogenität</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>Schätzer</translation>
    </message>
    <message>
        <source>Value (%1) and 95 % band</source>
        <translation>Wert (%1) und 95-%-Band</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Median and spread</source>
        <translation>Median und Spanne</translation>
    </message>
    <message>
        <source>The smallest to the largest; no error band.</source>
        <translation>Vom kleinsten bis zum größten Wert; kein Fehlerband.</translation>
    </message>
    <message>
        <source>The correlation falls too fast or too little.</source>
        <translation>Die Korrelation fällt zu schnell oder zu wenig ab.</translation>
    </message>
    <message>
        <source>Correlation up to its first zero</source>
        <translation>Korrelation bis zur ersten Nullstelle</translation>
    </message>
    <message>
        <source>Spectrum towards 0 Hz</source>
        <translation>Spektrum gegen 0 Hz</translation>
    </message>
    <message>
        <source>The spectrum does not reach low enough.</source>
        <translation>Das Spektrum reicht nicht tief genug.</translation>
    </message>
    <message>
        <source>Exponential fit of the correlation</source>
        <translation>Exponentieller Fit der Korrelation</translation>
    </message>
    <message>
        <source>Lag at which the correlation is 1/e</source>
        <translation>Zeitversatz, bei dem die Korrelation 1/e ist</translation>
    </message>
    <message>
        <source>Correlation up to 1/e</source>
        <translation>Korrelation bis 1/e</translation>
    </message>
    <message>
        <source>Another definition: 63 % of the others for an exponential.</source>
        <translation>Eine andere Definition: bei exponentiellem Abfall 63 % der übrigen.</translation>
    </message>
    <message>
        <source>√(σ² r² / S₂) extrapolated to r = 0</source>
        <translation>√(σ² r² / S₂), extrapoliert auf r = 0</translation>
    </message>
    <message>
        <source>First differences</source>
        <translation>Erste Differenzen</translation>
    </message>
    <message>
        <source>Second moment of the spectrum above its floor</source>
        <translation>Zweites Moment des Spektrums über dem Grundrauschen</translation>
    </message>
    <message>
        <source>Mean distance of the zero crossings / π</source>
        <translation>Mittlerer Abstand der Nulldurchgänge / π</translation>
    </message>
    <message>
        <source>Parabola 1 − r²/λ² at the top of the correlation</source>
        <translation>Parabel 1 − r²/λ² im Scheitel der Korrelation</translation>
    </message>
    <message>
        <source>Another definition: √2 times the first.</source>
        <translation>Eine andere Definition: das √2-Fache der ersten.</translation>
    </message>
    <message>
        <source>The record shows no inertial range.</source>
        <translation>Die Messreihe zeigt keinen Inertialbereich.</translation>
    </message>
    <message>
        <source>S₂ = 2.0 (ε r)^(2/3), its peak in the fit range</source>
        <translation>S₂ = 2.0 (ε r)^(2/3), Maximum im Fitbereich</translation>
    </message>
    <message>
        <source>Four-fifths law over the fit range</source>
        <translation>Vier-Fünftel-Gesetz über den Fitbereich</translation>
    </message>
    <message>
        <source>S₃ is not significantly above zero.</source>
        <translation>S₃ liegt nicht signifikant über null.</translation>
    </message>
    <message>
        <source>E = 0.50 ε^(2/3) k^(−5/3) over the fit range</source>
        <translation>E = 0.50 ε^(2/3) k^(−5/3) über den Fitbereich</translation>
    </message>
    <message>
        <source>15 ν ∫ k² E dk above the noise floor</source>
        <translation>15 ν ∫ k² E dk über dem Grundrauschen</translation>
    </message>
    <message>
        <source>Taylor length</source>
        <translation>Taylor-Länge</translation>
    </message>
    <message>
        <source>r = Uτ. The square is fitted against r², after the noise has been taken off S₂.</source>
        <translation>r = Uτ. Das Quadrat wird über r² gefittet, nachdem das Rauschen von S₂ abgezogen wurde.</translation>
    </message>
    <message>
        <source>Dissipation from the structure functions</source>
        <translation>Dissipation aus den Strukturfunktionen</translation>
    </message>
    <message>
        <source>Both are level at ε in an inertial range. Only positive S₃ is drawn.</source>
        <translation>Im Inertialbereich verlaufen beide waagerecht bei ε. Nur positives S₃ ist gezeichnet.</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>Dissipation spectrum</source>
        <translation>Dissipationsspektrum</translation>
    </message>
    <message>
        <source>Wavenumber k</source>
        <translation>Wellenzahl k</translation>
    </message>
    <message>
        <source>It integrates to ε only if it has fallen again before the noise or the end.</source>
        <translation>Sein Integral ist nur dann ε, wenn es vor dem Rauschen oder dem Ende wieder abgefallen ist.</translation>
    </message>
    <message>
        <source>Dissipation rate</source>
        <translation>Dissipationsrate</translation>
    </message>
    <message>
        <source>No estimator of the dissipation applies.</source>
        <translation>Kein Schätzer der Dissipation ist anwendbar.</translation>
    </message>
    <message>
        <source>Dissipation rate ε</source>
        <translation>Dissipationsrate ε</translation>
    </message>
    <message>
        <source>The median of the estimators, which range from %1.</source>
        <translation>Der Median der Schätzer; sie reichen von %1.</translation>
    </message>
    <message>
        <source>Kolmogorov length η</source>
        <translation>Kolmogorov-Länge η</translation>
    </message>
    <message>
        <source>(ν³/ε)^¼; the estimators of ε give %1.</source>
        <translation>(ν³/ε)^¼; die Schätzer von ε ergeben %1.</translation>
    </message>
    <message>
        <source>The band is that of L.</source>
        <translation>Das Band ist das von L.</translation>
    </message>
    <message>
        <source>The estimators of the dissipation differ by a factor of %1. Each assumes isotropic turbulence with an inertial range.</source>
        <translation>Die Schätzer der Dissipation unterscheiden sich um den Faktor %1. Jeder setzt isotrope Turbulenz mit einem Inertialbereich voraus.</translation>
    </message>
    <message>
        <source>Integral length L</source>
        <translation>Integrale Länge L</translation>
    </message>
    <message>
        <source>The convection speed times the integral time.</source>
        <translation>Die Konvektionsgeschwindigkeit mal die integrale Zeit.</translation>
    </message>
    <message>
        <source>Taylor length λ</source>
        <translation>Taylor-Länge λ</translation>
    </message>
    <message>
        <source>Taylor length λ, at most</source>
        <translation>Taylor-Länge λ, höchstens</translation>
    </message>
    <message>
        <source>√(σ² r² / S₂) extrapolated to r = 0, which is σ over the rms gradient.</source>
        <translation>√(σ² r² / S₂), extrapoliert auf r = 0, also σ geteilt durch den Effektivwert des Gradienten.</translation>
    </message>
    <message>
        <source>An upper bound: the record does not resolve the smallest eddies.</source>
        <translation>Eine obere Schranke: Die Messreihe löst die kleinsten Wirbel nicht auf.</translation>
    </message>
    <message>
        <source>Autocorrelation</source>
        <translation>Autokorrelation</translation>
    </message>
    <message>
        <source>Biased estimate, about the mean of the whole record.</source>
        <translation>Verzerrter Schätzer, um den Mittelwert der ganzen Messreihe.</translation>
    </message>
    <message>
        <source>Integrated</source>
        <translation>Integriert</translation>
    </message>
    <message>
        <source>Convection speed U</source>
        <translation>Konvektionsgeschwindigkeit U</translation>
    </message>
    <message>
        <source>The channel has no unit, and is taken to be in m/s.</source>
        <translation>Der Kanal hat keine Einheit; angenommen wird m/s.</translation>
    </message>
    <message>
        <source>Integral length</source>
        <translation>Integrale Länge</translation>
    </message>
    <message>
        <source>Dissipation and Reynolds numbers need a signal in m/s, not in %1.</source>
        <translation>Dissipation und Reynolds-Zahlen brauchen ein Signal in m/s, nicht in %1.</translation>
    </message>
    <message>
        <source>The record does not resolve the smallest eddies, so the Taylor length and Re_λ are upper bounds.</source>
        <translation>Die Messreihe löst die kleinsten Wirbel nicht auf; Taylor-Länge und Re_λ sind daher obere Schranken.</translation>
    </message>
    <message>
        <source>This record does not define it.</source>
        <translation>Für diese Messreihe nicht definiert.</translation>
    </message>
    <message>
        <source>“%1” has no integral time to scale by. Give the time scale.</source>
        <translation>„%1“ hat keine integrale Zeit zum Skalieren. Geben Sie den Zeitmaßstab an.</translation>
    </message>
    <message>
        <source>The scaled records share less than an octave.</source>
        <translation>Die skalierten Messreihen haben weniger als eine Oktave gemeinsam.</translation>
    </message>
    <message>
        <source>Time scale</source>
        <translation>Zeitmaßstab</translation>
    </message>
    <message>
        <source>The second record’s times are divided by it.</source>
        <translation>Die Zeiten der zweiten Messreihe werden durch ihn geteilt.</translation>
    </message>
    <message>
        <source>Speed scale</source>
        <translation>Windmaßstab</translation>
    </message>
    <message>
        <source>The second record’s speeds are divided by it.</source>
        <translation>Die Geschwindigkeiten der zweiten Messreihe werden durch ihn geteilt.</translation>
    </message>
    <message>
        <source>Standard deviation, second over first</source>
        <translation>Standardabweichung, zweite / erste</translation>
    </message>
    <message>
        <source>After scaling; 1 where they are alike.</source>
        <translation>Nach dem Skalieren; 1, wenn sie sich gleichen.</translation>
    </message>
    <message>
        <source>Shared range of frequencies</source>
        <translation>Gemeinsamer Frequenzbereich</translation>
    </message>
    <message>
        <source>decades</source>
        <translation>Dekaden</translation>
    </message>
    <message>
        <source>The spectra typically differ by a factor of</source>
        <translation>Typischer Faktor zwischen den Spektren</translation>
    </message>
    <message>
        <source>The root mean square of the log ratio over the shared range; scatter alone keeps it above 1.</source>
        <translation>Das quadratische Mittel des logarithmischen Verhältnisses im gemeinsamen Bereich; schon die Streuung hält den Faktor über 1.</translation>
    </message>
    <message>
        <source>The shape factors typically differ by</source>
        <translation>Typische Differenz der Formparameter</translation>
    </message>
    <message>
        <source>The root mean square over the shared lags.</source>
        <translation>Das quadratische Mittel über die gemeinsamen Zeitversätze.</translation>
    </message>
    <message>
        <source>This compares two records: first the tunnel’s run, then the field record.</source>
        <translation>Dies vergleicht zwei Messreihen: zuerst den Lauf im Windkanal, dann die Freifeldmessung.</translation>
    </message>
    <message>
        <source>%1, scaled</source>
        <translation>%1, skaliert</translation>
    </message>
    <message>
        <source>Only the statistics can be alike, not the moments in time.</source>
        <translation>Nur die Statistik kann sich gleichen, nicht der zeitliche Verlauf.</translation>
    </message>
    <message>
        <source>Increment PDFs at τ = %1</source>
        <translation>Inkrement-PDFs bei τ = %1</translation>
    </message>
    <message>
        <source>Field against tunnel</source>
        <translation>Freifeld gegen Windkanal</translation>
    </message>
    <message>
        <source>Lays a field record, scaled, over a tunnel run, and measures how alike they are.</source>
        <translation>Legt eine Freifeldmessung skaliert über einen Lauf im Windkanal und misst, wie ähnlich sie sind.</translation>
    </message>
    <message>
        <source>Channel of the field record</source>
        <translation>Kanal der Freifeldmessung</translation>
    </message>
    <message>
        <source>A second component of the field record; the signal becomes the length of both.</source>
        <translation>Eine zweite Komponente der Freifeldmessung; das Signal wird der Betrag aus beiden.</translation>
    </message>
    <message>
        <source>Field over tunnel. Default: the ratio of the integral times.</source>
        <translation>Freifeld / Windkanal. Standard: das Verhältnis der integralen Zeiten.</translation>
    </message>
    <message>
        <source>Field over tunnel. Default: the ratio of the means.</source>
        <translation>Freifeld / Windkanal. Standard: das Verhältnis der Mittelwerte.</translation>
    </message>
    <message>
        <source>Lag of the PDFs</source>
        <translation>Zeitversatz der PDFs</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>The lowest frequencies come from longer windows of block means.</source>
        <translation>Die tiefsten Frequenzen stammen aus längeren Fenstern von Blockmitteln.</translation>
    </message>
    <message>
        <source>Compensated spectrum</source>
        <translation>Kompensiertes Spektrum</translation>
    </message>
    <message>
        <source>Level where the slope is −5/3. 95 % band.</source>
        <translation>Waagerecht, wo die Steigung −5/3 ist. 95-%-Band.</translation>
    </message>
    <message>
        <source>Wavenumber spectrum</source>
        <translation>Wellenzahlspektrum</translation>
    </message>
    <message>
        <source>k = 2πf/U by Taylor’s hypothesis; E(k) integrates to the variance.</source>
        <translation>k = 2πf/U nach der Taylor-Hypothese; das Integral von E(k) ist die Varianz.</translation>
    </message>
    <message>
        <source>Spectrum in reduced frequency</source>
        <translation>Spektrum über der reduzierten Frequenz</translation>
    </message>
    <message>
        <source>Reduced frequency</source>
        <translation>Reduzierte Frequenz</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Designable</source>
        <translation>Gestaltbar</translation>
    </message>
    <message>
        <source>Flap wakes</source>
        <translation>Flügelnachläufe</translation>
    </message>
    <message>
        <source>The reduced frequency is π l f / U, with l = %1.</source>
        <translation>Die reduzierte Frequenz ist π l f / U, mit l = %1.</translation>
    </message>
    <message>
        <source>Drag to fit</source>
        <translation>Zum Fitten ziehen</translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation>Steigung %1</translation>
    </message>
    <message>
        <source>Premultiplied spectrum</source>
        <translation>Vormultipliziertes Spektrum</translation>
    </message>
    <message>
        <source>Equal areas hold equal variance. Give a length to see the reduced frequency instead.</source>
        <translation>Gleiche Flächen enthalten gleiche Varianz. Mit einer Länge erscheint stattdessen die reduzierte Frequenz.</translation>
    </message>
    <message>
        <source>Scaling range D</source>
        <translation>Skalierungsbereich D</translation>
    </message>
    <message>
        <source>From %1 a polynomial through the log spectrum is nearly straight.</source>
        <translation>Von %1 ist ein Polynom durch das logarithmierte Spektrum nahezu gerade.</translation>
    </message>
    <message>
        <source>No part of the spectrum is straight and falls like turbulence.</source>
        <translation>Kein Teil des Spektrums ist gerade und fällt wie Turbulenz ab.</translation>
    </message>
    <message>
        <source>Variance within the Welch spectrum</source>
        <translation>Varianz im Welch-Spektrum</translation>
    </message>
    <message>
        <source>The rest is slower than one window.</source>
        <translation>Der Rest ist langsamer als ein Fenster.</translation>
    </message>
    <message>
        <source>must be two numbers from %1, typed as lower:upper</source>
        <translation>muss aus zwei Zahlen von %1 bestehen, eingegeben als unten:oben</translation>
    </message>
    <message>
        <source>Give the potential temperatures, the wind speeds and the heights (--theta, --speed, --height), or a mast’s table.</source>
        <translation>Geben Sie die potenziellen Temperaturen, die Windgeschwindigkeiten und die Höhen an (--theta, --speed, --height) oder die Tabelle eines Messmasts.</translation>
    </message>
    <message>
        <source>No row has a plausible wind speed, temperature and pressure at both heights. Choose other heights.</source>
        <translation>Keine Zeile hat in beiden Höhen plausible Werte für Windgeschwindigkeit, Temperatur und Druck. Wählen Sie andere Höhen.</translation>
    </message>
    <message>
        <source>The speeds are equal, so there is no shear to divide by.</source>
        <translation>Die Geschwindigkeiten sind gleich; es gibt also keine Scherung, durch die sich teilen ließe.</translation>
    </message>
    <message>
        <source>Undefined</source>
        <translation>Undefiniert</translation>
    </message>
    <message>
        <source>States by wind speed</source>
        <translation>Schichtung nach Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>Upper wind speed</source>
        <translation>Obere Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>Share of the rows</source>
        <translation>Anteil der Zeilen</translation>
    </message>
    <message>
        <source>Classes of at least ten rows.</source>
        <translation>Klassen mit mindestens zehn Zeilen.</translation>
    </message>
    <message>
        <source>No class of wind speed has ten rows.</source>
        <translation>Keine Windklasse hat zehn Zeilen.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Values beyond ±2 are drawn at ±2.</source>
        <translation>Werte jenseits ±2 sind bei ±2 gezeichnet.</translation>
    </message>
    <message>
        <source>rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Median Richardson number</source>
        <translation>Median der Richardson-Zahl</translation>
    </message>
    <message>
        <source>Neutral is below 0.02 in size.</source>
        <translation>Neutral heißt dem Betrag nach unter 0.02.</translation>
    </message>
    <message>
        <source>Channels used</source>
        <translation>Genutzte Kanäle</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Nearly every row has the same state, by day and by night. Check the two thermometers for an offset, or try other heights.</source>
        <translation>Fast jede Zeile hat dieselbe Schichtung, bei Tag und bei Nacht. Prüfen Sie die beiden Thermometer auf einen Offset oder versuchen Sie andere Höhen.</translation>
    </message>
    <message>
        <source>Without a pressure at both heights, the potential temperature comes from the dry adiabatic lapse rate.</source>
        <translation>Ohne Druck in beiden Höhen folgt die potenzielle Temperatur aus dem trockenadiabatischen Temperaturgradienten.</translation>
    </message>
    <message>
        <source>Monin–Obukhov profile</source>
        <translation>Monin-Obukhov-Profil</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The lower level is the ground, so the profile needs a roughness length.</source>
        <translation>Die untere Höhe ist der Boden; das Profil braucht daher eine Rauigkeitslänge.</translation>
    </message>
    <message>
        <source>A Monin–Obukhov profile needs a wind that rises with height, and a Richardson number below 0.2.</source>
        <translation>Ein Monin-Obukhov-Profil braucht einen mit der Höhe zunehmenden Wind und eine Richardson-Zahl unter 0.2.</translation>
    </message>
    <message>
        <source>L comes from the Richardson number.</source>
        <translation>L folgt aus der Richardson-Zahl.</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Gegeben</translation>
    </message>
    <message>
        <source>Fitting a profile needs wind speeds at four heights, each with its height in its name.</source>
        <translation>Der Fit eines Profils braucht Windgeschwindigkeiten in vier Höhen, jede mit ihrer Höhe im Namen.</translation>
    </message>
    <message>
        <source>Means over the rows of each state, and the least-squares profile through them.</source>
        <translation>Mittelwerte über die Zeilen jeder Schichtung und das Profil kleinster Quadrate durch sie.</translation>
    </message>
    <message>
        <source>%1, %2 rows</source>
        <translation>%1, %2 Zeilen</translation>
    </message>
    <message>
        <source>No state has ten rows with a wind speed at every height.</source>
        <translation>Keine Schichtung hat zehn Zeilen mit einer Windgeschwindigkeit in jeder Höhe.</translation>
    </message>
    <message>
        <source>This needs a mast’s table.</source>
        <translation>Dies braucht die Tabelle eines Messmasts.</translation>
    </message>
    <message>
        <source>must name two channels, the speed first</source>
        <translation>muss zwei Kanäle nennen, die Geschwindigkeit zuerst</translation>
    </message>
    <message>
        <source>No channel is named as a turbulence intensity at the height of a wind speed. Choose the channels.</source>
        <translation>Kein Kanal ist als Turbulenzgrad in der Höhe einer Windgeschwindigkeit benannt. Wählen Sie die Kanäle.</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in length, so they are not the rows of one table.</source>
        <translation>„%1“ und „%2“ sind verschieden lang und daher nicht die Zeilen einer Tabelle.</translation>
    </message>
    <message>
        <source>Lower:upper, instead of a table.</source>
        <translation>Unten:oben, anstelle einer Tabelle.</translation>
    </message>
    <message>
        <source>Stability</source>
        <translation>Stabilität</translation>
    </message>
    <message>
        <source>Richardson number, stability, wind profile and intensity, from two heights or a mast’s table.</source>
        <translation>Richardson-Zahl, Stabilität, Windprofil und Turbulenzgrad, aus zwei Höhen oder der Tabelle eines Messmasts.</translation>
    </message>
    <message>
        <source>Potential temperatures</source>
        <translation>Potenzielle Temperaturen</translation>
    </message>
    <message>
        <source>Wind speeds</source>
        <translation>Wind­geschwindigkeiten</translation>
    </message>
    <message>
        <source>Roughness length</source>
        <translation>Rauigkeitslänge</translation>
    </message>
    <message>
        <source>For the profile of typed values. Default: from the two speeds.</source>
        <translation>Für das Profil eingegebener Werte. Standard: aus den beiden Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>Channels of speed and intensity</source>
        <translation>Kanäle von Wind und Turbulenzgrad</translation>
    </message>
    <message>
        <source>Default: the highest pair, up to the upper height.</source>
        <translation>Standard: das höchste Paar bis zur oberen Höhe.</translation>
    </message>
    <message>
        <source>Wind profile</source>
        <translation>Windprofil</translation>
    </message>
    <message>
        <source>Default: automatic. In the window, drag the edges of its shading.</source>
        <translation>Standard: automatisch. Im Fenster lassen sich die Ränder der Schattierung ziehen.</translation>
    </message>
    <message>
        <source>Fit range of the spectrum</source>
        <translation>Fitbereich des Spektrums</translation>
    </message>
    <message>
        <source>Fit range of the increments</source>
        <translation>Fitbereich der Inkremente</translation>
    </message>
    <message>
        <source>Fit range of the Taylor length</source>
        <translation>Fitbereich der Taylor-Länge</translation>
    </message>
    <message>
        <source>Default: a power of two that suits the rate and the length.</source>
        <translation>Standard: eine Zweierpotenz, die zu Rate und Länge passt.</translation>
    </message>
    <message>
        <source>Default: eight a decade, up to a tenth of the record.</source>
        <translation>Standard: acht je Dekade, bis zu einem Zehntel der Messreihe.</translation>
    </message>
    <message>
        <source>Length for the reduced frequency</source>
        <translation>Länge für die reduzierte Frequenz</translation>
    </message>
    <message>
        <source>Default: the flap diagonal of a run’s grid.</source>
        <translation>Standard: die Flügeldiagonale des Gitters eines Laufs.</translation>
    </message>
    <message>
        <source>Gust threshold</source>
        <translation>Böenschwelle</translation>
    </message>
    <message>
        <source>In the signal’s unit. Default: four standard deviations of the increments at each lag.</source>
        <translation>In der Einheit des Signals. Standard: vier Standardabweichungen der Inkremente bei jedem Zeitversatz.</translation>
    </message>
    <message>
        <source>Moments, spectra, increments and scales of one channel, with error bands.</source>
        <translation>Momente, Spektren, Inkremente und Skalen eines Kanals, mit Fehlerbändern.</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>PDFs and gusts</source>
        <translation>PDFs und Böen</translation>
    </message>
    <message>
        <source>Scales</source>
        <translation>Skalen</translation>
    </message>
    <message>
        <source>The channels at %1 differ in length, so they are not the rows of one table.</source>
        <translation>Die Kanäle in %1 sind verschieden lang und daher nicht die Zeilen einer Tabelle.</translation>
    </message>
    <message>
        <source>“%1” has %2 rows. This needs a table of averages, usually over ten minutes.</source>
        <translation>„%1“ hat %2 Zeilen. Dies braucht eine Tabelle von Mittelwerten, üblicherweise über zehn Minuten.</translation>
    </message>
    <message>
        <source>Unstable</source>
        <translation>Labil</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stabil</translation>
    </message>
    <message>
        <source>%1: there is no such file.</source>
        <translation>%1: Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>%1: this is a folder, not a file.</source>
        <translation>%1: Dies ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>%1: cannot read the file: %2</source>
        <translation>%1: Die Datei lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>%1: cannot create the folder.</source>
        <translation>%1: Der Ordner lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>%1: this is not Unicode text. Save it as UTF-8.</source>
        <translation>%1: Dies ist kein Unicode-Text. Speichern Sie ihn als UTF-8.</translation>
    </message>
    <message>
        <source>%1: the file is empty.</source>
        <translation>%1: Die Datei ist leer.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: this is not valid JSON (%4).</source>
        <translation>%1, Zeile %2, Spalte %3: Dies ist kein gültiges JSON (%4).</translation>
    </message>
    <message>
        <source>%1: expected a JSON object in braces, not a list.</source>
        <translation>%1: Erwartet wird ein JSON-Objekt in geschweiften Klammern, keine Liste.</translation>
    </message>
    <message>
        <source>“format” must be a whole number from 1.</source>
        <translation>„format“ muss eine ganze Zahl ab 1 sein.</translation>
    </message>
    <message>
        <source>Format %1 needs a newer Gustbench; this one reads up to format %2.</source>
        <translation>Format %1 braucht ein neueres Gustbench; dieses liest bis Format %2.</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>must be a number, not %1</source>
        <translation>muss eine Zahl sein, nicht %1</translation>
    </message>
    <message>
        <source>must be a whole number, not %1</source>
        <translation>muss eine ganze Zahl sein, nicht %1</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>muss %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>must be two numbers, typed as A:B or stored as [A, B]</source>
        <translation>muss aus zwei Zahlen bestehen, eingegeben als A:B oder gespeichert als [A, B]</translation>
    </message>
    <message>
        <source>must be a list of numbers, not %1</source>
        <translation>muss eine Liste von Zahlen sein, nicht %1</translation>
    </message>
    <message>
        <source>must go from a lower to a higher value, not from %1 to %2</source>
        <translation>muss vom kleineren zum größeren Wert gehen, nicht von %1 bis %2</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>größer als %1</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>mindestens %1</translation>
    </message>
    <message>
        <source>above %1 and at most %2</source>
        <translation>größer als %1 und höchstens %2</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>zwischen %1 und %2</translation>
    </message>
    <message>
        <source>is needed</source>
        <translation>muss angegeben werden</translation>
    </message>
    <message>
        <source>must be true or false, not %1</source>
        <translation>muss true oder false sein, nicht %1</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>muss einer der Werte %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>must be text in quotes, not %1</source>
        <translation>muss ein Text in Anführungszeichen sein, nicht %1</translation>
    </message>
    <message>
        <source>must be a list of names in quotes</source>
        <translation>muss eine Liste von Namen in Anführungszeichen sein</translation>
    </message>
    <message>
        <source>must be an object or a list, not %1</source>
        <translation>muss ein Objekt oder eine Liste sein, nicht %1</translation>
    </message>
    <message>
        <source>Unknown key “%1”. The keys here are: %2.</source>
        <translation>Unbekannter Schlüssel „%1“. Die Schlüssel hier sind: %2.</translation>
    </message>
    <message>
        <source>must be an object in braces</source>
        <translation>muss ein Objekt in geschweiften Klammern sein</translation>
    </message>
    <message>
        <source>must be a list in square brackets</source>
        <translation>muss eine Liste in eckigen Klammern sein</translation>
    </message>
    <message>
        <source>“%1” %2.</source>
        <translation>„%1“ %2.</translation>
    </message>
    <message>
        <source>Read as %1 numbers: %2. Semicolons leave no doubt, as in 0,5; 2.</source>
        <translation>Gelesen als %1 Zahlen: %2. Semikolons lassen keinen Zweifel, wie in 0,5; 2.</translation>
    </message>
    <message>
        <source>“%1” is read as %2. If you mean %3, type it without a separator.</source>
        <translation>„%1“ wird als %2 gelesen. Wenn Sie %3 meinen, geben Sie es ohne Trennzeichen ein.</translation>
    </message>
    <message>
        <source>Only %1 frequencies of the dynamic response stand out from the turbulence. Measure it over more periods.</source>
        <translation>Nur %1 Frequenzen des Frequenzgangs heben sich von der Turbulenz ab. Messen Sie ihn über mehr Perioden.</translation>
    </message>
    <message>
        <source>The wind was measured without a gap over fewer than two periods of the multisine.</source>
        <translation>Der Wind wurde über weniger als zwei Perioden des Multisinus lückenlos gemessen.</translation>
    </message>
    <message>
        <source>Calibrated speeds</source>
        <translation>Kalibrierter Bereich</translation>
    </message>
    <message>
        <source>Air temperature</source>
        <translation>Lufttemperatur</translation>
    </message>
    <message>
        <source>Overheat</source>
        <translation>Überhitzung</translation>
    </message>
    <message>
        <source>Temperature channel</source>
        <translation>Temperaturkanal</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Coefficients</source>
        <translation>Koeffizienten</translation>
    </message>
    <message>
        <source>This is an X-wire&apos;s yaw calibration, and not a single wire&apos;s.</source>
        <translation>Dies ist die Winkelkalibrierung eines X-Drahts, nicht die eines Einzeldrahts.</translation>
    </message>
    <message>
        <source>is needed with “overheat_k”</source>
        <translation>ist mit „overheat_k“ nötig</translation>
    </message>
    <message>
        <source>must hold at least one number</source>
        <translation>muss mindestens eine Zahl enthalten</translation>
    </message>
    <message>
        <source>%1: the calibration corrects for temperature, but there is no channel “%2”. Without its key “overheat_k” it corrects nothing.</source>
        <translation>%1: Die Kalibrierung korrigiert die Temperatur, aber es gibt keinen Kanal „%2“. Ohne ihren Schlüssel „overheat_k“ korrigiert sie nichts.</translation>
    </message>
    <message>
        <source>The columns of the calibration differ in length.</source>
        <translation>Die Spalten der Kalibrierung sind verschieden lang.</translation>
    </message>
    <message>
        <source>The volts do not rise with the speed, so King&apos;s law does not fit.</source>
        <translation>Die Spannung steigt nicht mit der Geschwindigkeit; das Kingsche Gesetz passt daher nicht.</translation>
    </message>
    <message>
        <source>The volts differ too little for a polynomial of order %1.</source>
        <translation>Die Spannungen unterscheiden sich für ein Polynom vom Grad %1 zu wenig.</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Kennlinie</translation>
    </message>
    <message>
        <source>King&apos;s exponent</source>
        <translation>King-Exponent</translation>
    </message>
    <message>
        <source>Left empty, it is fitted.</source>
        <translation>Bleibt er leer, wird er gefittet.</translation>
    </message>
    <message>
        <source>Order of the polynomial</source>
        <translation>Grad des Polynoms</translation>
    </message>
    <message>
        <source>This law needs %1 different speeds, but there are %2.</source>
        <translation>Diese Kennlinie braucht %1 verschiedene Geschwindigkeiten, es sind aber %2.</translation>
    </message>
    <message>
        <source>needs the air&apos;s temperature during the calibration</source>
        <translation>braucht die Lufttemperatur während der Kalibrierung</translation>
    </message>
    <message>
        <source>A yaw calibration needs both wires&apos; volts at three or more different angles.</source>
        <translation>Eine Winkelkalibrierung braucht die Spannungen beider Drähte bei mindestens drei verschiedenen Winkeln.</translation>
    </message>
    <message>
        <source>The two wires answer to yaw alike, so they cannot tell the flow&apos;s direction.</source>
        <translation>Beide Drähte reagieren gleich auf den Gierwinkel und können die Strömungsrichtung daher nicht bestimmen.</translation>
    </message>
    <message>
        <source>Wires</source>
        <translation>Drähte</translation>
    </message>
    <message>
        <source>Effective angles</source>
        <translation>Effektive Winkel</translation>
    </message>
    <message>
        <source>Yaw error</source>
        <translation>Gierwinkelfehler</translation>
    </message>
    <message>
        <source>must name two different wires</source>
        <translation>muss zwei verschiedene Drähte nennen</translation>
    </message>
    <message>
        <source>must be two angles that lie at least 20° apart</source>
        <translation>muss aus zwei Winkeln bestehen, die mindestens 20° auseinanderliegen</translation>
    </message>
    <message>
        <source>The calibration has no sweep.</source>
        <translation>Die Kalibrierung hat keine Winkelfahrt.</translation>
    </message>
    <message>
        <source>Two sweeps have the same fan speed, %1.</source>
        <translation>Zwei Winkelfahrten haben dieselbe Gebläsedrehzahl, %1.</translation>
    </message>
    <message>
        <source>The sweeps share no range of angles.</source>
        <translation>Die Winkelfahrten haben keinen gemeinsamen Winkelbereich.</translation>
    </message>
    <message>
        <source>The wind does not fall as the flaps close, so no protocol can be designed. Check that the probe is behind the shafts that follow the target.</source>
        <translation>Der Wind nimmt beim Schließen der Flügel nicht ab; so lässt sich kein Protokoll entwerfen. Prüfen Sie, ob die Sonde hinter den Wellen steht, die der Vorgabe folgen.</translation>
    </message>
    <message>
        <source>At fan speed %1 the wind is known at %2 angles; a fit needs at least 3.</source>
        <translation>Bei Gebläsedrehzahl %1 ist der Wind bei %2 Winkeln bekannt; ein Fit braucht mindestens 3.</translation>
    </message>
    <message>
        <source>A sweep of the calibration is incomplete.</source>
        <translation>Eine Winkelfahrt der Kalibrierung ist unvollständig.</translation>
    </message>
    <message>
        <source>cannot connect. %1</source>
        <translation>Keine Verbindung möglich. %1</translation>
    </message>
    <message>
        <source>Shaft %1 (node %2 on %3)</source>
        <translation>Welle %1 (Knoten %2 an %3)</translation>
    </message>
    <message>
        <source>the link is lost.</source>
        <translation>Die Verbindung ist abgerissen.</translation>
    </message>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 antwortet nicht.</translation>
    </message>
    <message>
        <source>%1 refuses object %2 sub %3: %4.</source>
        <translation>%1 lehnt Objekt %2 Subindex %3 ab: %4.</translation>
    </message>
    <message>
        <source>the reply is malformed</source>
        <translation>die Antwort ist fehlerhaft</translation>
    </message>
    <message>
        <source>current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>monitoring</source>
        <translation>Überwachung</translation>
    </message>
    <message>
        <source>must name at least one bus</source>
        <translation>muss mindestens einen Bus nennen</translation>
    </message>
    <message>
        <source>must leave %1 node numbers up to 127, apart from “host_node”</source>
        <translation>muss bis 127 noch %1 Knotennummern lassen, ohne „host_node“</translation>
    </message>
    <message>
        <source>must be at least three update periods</source>
        <translation>muss mindestens drei Stelltakte betragen</translation>
    </message>
    <message>
        <source>%1 drives would load a bus to %2 %, and %3 % are allowed. Use more buses or a lower update rate.</source>
        <translation>%1 Antriebe würden einen Bus zu %2 % auslasten, erlaubt sind %3 %. Nutzen Sie mehr Busse oder eine niedrigere Stellrate.</translation>
    </message>
    <message>
        <source>The protocol turns a shaft further than the drives can count.</source>
        <translation>Das Protokoll dreht eine Welle weiter, als die Antriebe zählen können.</translation>
    </message>
    <message>
        <source>%1 has no cyclic position mode.</source>
        <translation>%1 hat keinen zyklischen Positionsmodus.</translation>
    </message>
    <message>
        <source>%1 does not switch on.</source>
        <translation>%1 schaltet nicht ein.</translation>
    </message>
    <message>
        <source>%1 has counted too far, and must be homed.</source>
        <translation>%1 hat zu weit gezählt und muss referenziert werden.</translation>
    </message>
    <message>
        <source>%1 has not found its home.</source>
        <translation>%1 hat den Referenzpunkt nicht gefunden.</translation>
    </message>
    <message>
        <source>%1 keeps its fault.</source>
        <translation>%1 bleibt in Störung.</translation>
    </message>
    <message>
        <source>%1 has a fault (emergency code %2).</source>
        <translation>%1 hat eine Störung (Emergency-Code %2).</translation>
    </message>
    <message>
        <source>%1 has restarted.</source>
        <translation>%1 hat neu gestartet.</translation>
    </message>
    <message>
        <source>%1 has switched off (status %2).</source>
        <translation>%1 hat abgeschaltet (Status %2).</translation>
    </message>
    <message>
        <source>Qt CAN plug-in</source>
        <translation>Qt-CAN-Plug-in</translation>
    </message>
    <message>
        <source>socketcan, peakcan, tinycan, passthrucan, or virtualcan for trials.</source>
        <translation>socketcan, peakcan, tinycan, passthrucan oder zum Ausprobieren virtualcan.</translation>
    </message>
    <message>
        <source>Buses</source>
        <translation>Busse</translation>
    </message>
    <message>
        <source>The shafts are shared out among them in order.</source>
        <translation>Die Wellen werden der Reihe nach auf sie verteilt.</translation>
    </message>
    <message>
        <source>Bit rate</source>
        <translation>Bitrate</translation>
    </message>
    <message>
        <source>Counts in a turn of a shaft</source>
        <translation>Inkremente je Wellenumdrehung</translation>
    </message>
    <message>
        <source>First node on each bus</source>
        <translation>Erster Knoten je Bus</translation>
    </message>
    <message>
        <source>This computer&apos;s node</source>
        <translation>Knoten dieses Rechners</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>Watchdog</translation>
    </message>
    <message>
        <source>How long either side may be silent.</source>
        <translation>Wie lange jede Seite schweigen darf.</translation>
    </message>
    <message>
        <source>Greatest bus load</source>
        <translation>Höchste Buslast</translation>
    </message>
    <message>
        <source>Set the interpolation period</source>
        <translation>Interpolationsperiode setzen</translation>
    </message>
    <message>
        <source>Homing method</source>
        <translation>Referenziermethode</translation>
    </message>
    <message>
        <source>Wait for homing</source>
        <translation>Wartezeit für das Referenzieren</translation>
    </message>
    <message>
        <source>After a run</source>
        <translation>Nach einem Lauf</translation>
    </message>
    <message>
        <source>Hold the flaps open</source>
        <translation>Flügel offen halten</translation>
    </message>
    <message>
        <source>Switch the motors off</source>
        <translation>Motoren abschalten</translation>
    </message>
    <message>
        <source>cannot send from port %1. %2</source>
        <translation>Von Port %1 lässt sich nicht senden. %2</translation>
    </message>
    <message>
        <source>The device is not connected.</source>
        <translation>Das Gerät ist nicht verbunden.</translation>
    </message>
    <message>
        <source>The protocol passes the greatest speed allowed, %1.</source>
        <translation>Das Protokoll überschreitet die höchste erlaubte Drehzahl, %1.</translation>
    </message>
    <message>
        <source>The drive has not reached its set point within %1 (“reach_timeout_s”).</source>
        <translation>Der Antrieb hat seinen Sollwert nicht innerhalb von %1 erreicht („reach_timeout_s“).</translation>
    </message>
    <message>
        <source>The speed must be from 0 to %1.</source>
        <translation>Die Drehzahl muss zwischen 0 und %1 liegen.</translation>
    </message>
    <message>
        <source>Update rate</source>
        <translation>Stellrate</translation>
    </message>
    <message>
        <source>Wait for the set point</source>
        <translation>Wartezeit auf den Sollwert</translation>
    </message>
    <message>
        <source>Before a run, for the drive to report it. 0 does not wait.</source>
        <translation>Vor einem Lauf, bis der Antrieb ihn meldet. 0 wartet nicht.</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serielle Schnittstelle</translation>
    </message>
    <message>
        <source>Such as /dev/ttyUSB0.</source>
        <translation>Etwa /dev/ttyUSB0.</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Even</source>
        <translation>Gerade</translation>
    </message>
    <message>
        <source>Odd</source>
        <translation>Ungerade</translation>
    </message>
    <message>
        <source>Stop bits</source>
        <translation>Stoppbits</translation>
    </message>
    <message>
        <source>Wait for a reply</source>
        <translation>Wartezeit auf Antwort</translation>
    </message>
    <message>
        <source>must hold numbers from 0 to 0xFFFF, not “%1”</source>
        <translation>muss Zahlen von 0 bis 0xFFFF enthalten, nicht „%1“</translation>
    </message>
    <message>
        <source>must be above “zero_speed_v”</source>
        <translation>muss größer als „zero_speed_v“ sein</translation>
    </message>
    <message>
        <source>The drive reports nothing: the speed shown is the set point.</source>
        <translation>Der Antrieb meldet nichts: Die gezeigte Drehzahl ist der Sollwert.</translation>
    </message>
    <message>
        <source>Output at rest</source>
        <translation>Ausgang im Stillstand</translation>
    </message>
    <message>
        <source>Output at full speed</source>
        <translation>Ausgang bei voller Drehzahl</translation>
    </message>
    <message>
        <source>%1 channels at %2 are more than the device&apos;s %3 samples a second.</source>
        <translation>%1 Kanäle mit %2 sind mehr als die %3 Messwerte pro Sekunde des Geräts.</translation>
    </message>
    <message>
        <source>The device offers %1 instead of %2.</source>
        <translation>Das Gerät bietet %1 statt %2.</translation>
    </message>
    <message>
        <source>Sampling at %1.</source>
        <translation>Abtastung mit %1.</translation>
    </message>
    <message>
        <source>The acquisition buffer has overrun.</source>
        <translation>Der Puffer der Erfassung ist übergelaufen.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Messbereich</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Units for each volt.</source>
        <translation>Einheiten je Volt.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>The value at 0 V.</source>
        <translation>Der Wert bei 0 V.</translation>
    </message>
    <message>
        <source>Speed channel</source>
        <translation>Geschwindigkeits­kanal</translation>
    </message>
    <message>
        <source>For a hot-wire: the channel in m/s that its calibration gives.</source>
        <translation>Bei einem Hitzdraht: der Kanal in m/s, den seine Kalibrierung liefert.</translation>
    </message>
    <message>
        <source>is “%1”, like another channel&apos;s</source>
        <translation>ist „%1“, wie bei einem anderen Kanal</translation>
    </message>
    <message>
        <source>must list at least one channel</source>
        <translation>muss mindestens einen Kanal aufführen</translation>
    </message>
    <message>
        <source>must hold shaft numbers from 1 to %1</source>
        <translation>muss Wellennummern von 1 bis %1 enthalten</translation>
    </message>
    <message>
        <source>must hold one angle for each of the %1 shafts</source>
        <translation>muss für jede der %1 Wellen einen Winkel enthalten</translation>
    </message>
    <message>
        <source>The grid has %1 shafts, not %2.</source>
        <translation>Das Gitter hat %1 Wellen, nicht %2.</translation>
    </message>
    <message>
        <source>The protocol has steps at %1, but the drives are updated at %2.</source>
        <translation>Das Protokoll hat Schritte mit %1, die Antriebe werden aber mit %2 gestellt.</translation>
    </message>
    <message>
        <source>The shafts have not reached the protocol&apos;s first step.</source>
        <translation>Die Wellen haben den ersten Schritt des Protokolls nicht erreicht.</translation>
    </message>
    <message>
        <source>The angles must be within ±%1.</source>
        <translation>Die Winkel müssen innerhalb von ±%1 liegen.</translation>
    </message>
    <message>
        <source>The drives went without an update for %1 (“max_stall_s”).</source>
        <translation>Die Antriebe blieben %1 ohne neuen Sollwert („max_stall_s“).</translation>
    </message>
    <message>
        <source>Following error: shaft %1 stands at %2 instead of %3.</source>
        <translation>Schleppfehler: Welle %1 steht bei %2 statt bei %3.</translation>
    </message>
    <message>
        <source>Shaft %1 is not known to be open. %2</source>
        <translation>Es ist nicht sicher, dass Welle %1 offen steht. %2</translation>
    </message>
    <message>
        <source>Speed of ramps</source>
        <translation>Tempo der Rampen</translation>
    </message>
    <message>
        <source>Into and out of a protocol, and by hand.</source>
        <translation>In ein Protokoll hinein, aus ihm heraus und von Hand.</translation>
    </message>
    <message>
        <source>Longest time without an update</source>
        <translation>Längste Zeit ohne Sollwert</translation>
    </message>
    <message>
        <source>A run ends if the computer or the link stalls for longer.</source>
        <translation>Ein Lauf endet, wenn der Rechner oder die Verbindung länger stockt.</translation>
    </message>
    <message>
        <source>Reversed shafts</source>
        <translation>Umgekehrte Wellen</translation>
    </message>
    <message>
        <source>The numbers of those whose drives count the other way.</source>
        <translation>Die Nummern derer, deren Antriebe andersherum zählen.</translation>
    </message>
    <message>
        <source>Open positions</source>
        <translation>Offenstellungen</translation>
    </message>
    <message>
        <source>For each shaft, the angle from its home at which the flaps are open.</source>
        <translation>Für jede Welle der Winkel ab ihrem Referenzpunkt, bei dem die Flügel offen sind.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Gitter</translation>
    </message>
    <message>
        <source>Acquisition</source>
        <translation>Erfassung</translation>
    </message>
    <message>
        <source>Traverse</source>
        <translation>Traverse</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>getrennt</translation>
    </message>
    <message>
        <source>ready</source>
        <translation>bereit</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>%1: the stop was not confirmed, so check the device yourself. %2</source>
        <translation>%1: Der Stopp wurde nicht bestätigt; prüfen Sie das Gerät selbst. %2</translation>
    </message>
    <message>
        <source>Only its own controller can move this grid by hand.</source>
        <translation>Nur die eigene Steuerung kann dieses Gitter von Hand bewegen.</translation>
    </message>
    <message>
        <source>“table_file” is not set.</source>
        <translation>„table_file“ ist nicht gesetzt.</translation>
    </message>
    <message>
        <source>no valid reply within %1.</source>
        <translation>Keine gültige Antwort innerhalb von %1.</translation>
    </message>
    <message>
        <source>Angle table</source>
        <translation>Winkeltabelle</translation>
    </message>
    <message>
        <source>The CSV file that is written for the controller before each run.</source>
        <translation>Die CSV-Datei, die vor jedem Lauf für die Steuerung geschrieben wird.</translation>
    </message>
    <message>
        <source>Time to load it</source>
        <translation>Zeit zum Laden</translation>
    </message>
    <message>
        <source>For the controller to read the table and go to its first row.</source>
        <translation>Damit die Steuerung die Tabelle liest und ihre erste Zeile anfährt.</translation>
    </message>
    <message>
        <source>Text that starts</source>
        <translation>Text zum Starten</translation>
    </message>
    <message>
        <source>Text that stops</source>
        <translation>Text zum Stoppen</translation>
    </message>
    <message>
        <source>The controller&apos;s reply</source>
        <translation>Antwort der Steuerung</translation>
    </message>
    <message>
        <source>Left empty, none is awaited.</source>
        <translation>Bleibt sie leer, wird keine erwartet.</translation>
    </message>
    <message>
        <source>Line end</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>External controller, TCP</source>
        <translation>Externe Steuerung, TCP</translation>
    </message>
    <message>
        <source>External controller, UDP</source>
        <translation>Externe Steuerung, UDP</translation>
    </message>
    <message>
        <source>External controller, serial</source>
        <translation>Externe Steuerung, seriell</translation>
    </message>
    <message>
        <source>%1: this is not a LabJack.</source>
        <translation>%1: Dies ist kein LabJack.</translation>
    </message>
    <message>
        <source>must use the inputs AIN0 to AIN13, and only even ones if they are differential, not “%1”</source>
        <translation>muss die Eingänge AIN0 bis AIN13 nutzen, differenziell nur die geraden, nicht „%1“</translation>
    </message>
    <message>
        <source>must use ranges of 10, 1, 0.1 or 0.01 V</source>
        <translation>muss Messbereiche von 10, 1, 0.1 oder 0.01 V nutzen</translation>
    </message>
    <message>
        <source>the device&apos;s stored calibration is not plausible.</source>
        <translation>Die im Gerät gespeicherte Kalibrierung ist nicht plausibel.</translation>
    </message>
    <message>
        <source>a packet of the stream is malformed.</source>
        <translation>Ein Paket des Datenstroms ist fehlerhaft.</translation>
    </message>
    <message>
        <source>packets of the stream were lost.</source>
        <translation>Pakete des Datenstroms gingen verloren.</translation>
    </message>
    <message>
        <source>the scans overlap: the rate is too high for these inputs.</source>
        <translation>Die Scans überlappen sich: Die Rate ist für diese Eingänge zu hoch.</translation>
    </message>
    <message>
        <source>the device&apos;s buffer has overrun.</source>
        <translation>Der Puffer des Geräts ist übergelaufen.</translation>
    </message>
    <message>
        <source>the stream has ended with status %1.</source>
        <translation>Der Datenstrom hat mit Status %1 geendet.</translation>
    </message>
    <message>
        <source>Stream port</source>
        <translation>Port des Datenstroms</translation>
    </message>
    <message>
        <source>Differential inputs</source>
        <translation>Differenzielle Eingänge</translation>
    </message>
    <message>
        <source>Resolution index</source>
        <translation>Auflösungsindex</translation>
    </message>
    <message>
        <source>Start on an edge at DIO0</source>
        <translation>Start bei Flanke an DIO0</translation>
    </message>
    <message>
        <source>DAC</source>
        <translation>DAC</translation>
    </message>
    <message>
        <source>Digital line</source>
        <translation>Digitalleitung</translation>
    </message>
    <message>
        <source>Analogue, LabJack T7</source>
        <translation>Analog, LabJack T7</translation>
    </message>
    <message>
        <source>External controller, LabJack line</source>
        <translation>Externe Steuerung, LabJack-Leitung</translation>
    </message>
    <message>
        <source>ready to switch on</source>
        <translation>einschaltbereit</translation>
    </message>
    <message>
        <source>ready to run</source>
        <translation>betriebsbereit</translation>
    </message>
    <message>
        <source>operation enabled</source>
        <translation>Betrieb freigegeben</translation>
    </message>
    <message>
        <source>tripped</source>
        <translation>Störabschaltung</translation>
    </message>
    <message>
        <source>no emergency off</source>
        <translation>kein Not-Aus</translation>
    </message>
    <message>
        <source>no emergency stop</source>
        <translation>kein Not-Halt</translation>
    </message>
    <message>
        <source>switch-on inhibited</source>
        <translation>Einschaltsperre</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>at set point</source>
        <translation>Sollwert erreicht</translation>
    </message>
    <message>
        <source>remote control</source>
        <translation>Fernsteuerung</translation>
    </message>
    <message>
        <source>control ready</source>
        <translation>Steuerung bereit</translation>
    </message>
    <message>
        <source>drive ready</source>
        <translation>Antrieb bereit</translation>
    </message>
    <message>
        <source>not coasting</source>
        <translation>kein Freilauf</translation>
    </message>
    <message>
        <source>locked until the power is cycled</source>
        <translation>gesperrt bis zum Aus- und Einschalten</translation>
    </message>
    <message>
        <source>Left empty, the profile&apos;s own holds.</source>
        <translation>Bleibt es leer, gilt der Wert des Profils.</translation>
    </message>
    <message>
        <source>The address on the wire, from 0.</source>
        <translation>Die Adresse auf der Leitung, ab 0.</translation>
    </message>
    <message>
        <source>Such as 0x047F.</source>
        <translation>Etwa 0x047F.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigenes</translation>
    </message>
    <message>
        <source>Control register</source>
        <translation>Steuerregister</translation>
    </message>
    <message>
        <source>Reference register</source>
        <translation>Sollwertregister</translation>
    </message>
    <message>
        <source>Status register</source>
        <translation>Statusregister</translation>
    </message>
    <message>
        <source>Actual-speed register</source>
        <translation>Istwertregister</translation>
    </message>
    <message>
        <source>Reference at full speed</source>
        <translation>Sollwert bei voller Drehzahl</translation>
    </message>
    <message>
        <source>Control words to start</source>
        <translation>Steuerwörter zum Starten</translation>
    </message>
    <message>
        <source>Control word to stop</source>
        <translation>Steuerwort zum Stoppen</translation>
    </message>
    <message>
        <source>Control word to reset</source>
        <translation>Steuerwort zum Quittieren</translation>
    </message>
    <message>
        <source>Status bits when running</source>
        <translation>Statusbits im Betrieb</translation>
    </message>
    <message>
        <source>Status bits of a trip</source>
        <translation>Statusbits einer Störabschaltung</translation>
    </message>
    <message>
        <source>Status bits at the set point</source>
        <translation>Statusbits am Sollwert</translation>
    </message>
    <message>
        <source>is needed for a profile of your own</source>
        <translation>ist für ein eigenes Profil nötig</translation>
    </message>
    <message>
        <source>must be one number</source>
        <translation>muss eine einzelne Zahl sein</translation>
    </message>
    <message>
        <source>must differ from the last of “start_words”</source>
        <translation>muss sich vom letzten der „start_words“ unterscheiden</translation>
    </message>
    <message>
        <source>The drive does not start. %1</source>
        <translation>Der Antrieb läuft nicht an. %1</translation>
    </message>
    <message>
        <source>The drive has stopped by itself. %1</source>
        <translation>Der Antrieb hat von selbst angehalten. %1</translation>
    </message>
    <message>
        <source>The drive has tripped. %1</source>
        <translation>Der Antrieb hat wegen einer Störung abgeschaltet. %1</translation>
    </message>
    <message>
        <source>Status %1.</source>
        <translation>Status %1.</translation>
    </message>
    <message>
        <source>Status %1: %2.</source>
        <translation>Status %1: %2.</translation>
    </message>
    <message>
        <source>Unit number</source>
        <translation>Geräteadresse</translation>
    </message>
    <message>
        <source>Reset a trip at the start</source>
        <translation>Störung beim Start quittieren</translation>
    </message>
    <message>
        <source>For a drive whose watchdog trips it between runs.</source>
        <translation>Für einen Antrieb, den sein Watchdog zwischen den Läufen abschaltet.</translation>
    </message>
    <message>
        <source>Wait for the drive to start</source>
        <translation>Wartezeit auf den Anlauf</translation>
    </message>
    <message>
        <source>the function is not supported</source>
        <translation>die Funktion wird nicht unterstützt</translation>
    </message>
    <message>
        <source>there is no such register</source>
        <translation>dieses Register gibt es nicht</translation>
    </message>
    <message>
        <source>the value is not allowed</source>
        <translation>der Wert ist nicht erlaubt</translation>
    </message>
    <message>
        <source>the device has failed</source>
        <translation>das Gerät ist ausgefallen</translation>
    </message>
    <message>
        <source>the device is busy</source>
        <translation>das Gerät ist beschäftigt</translation>
    </message>
    <message>
        <source>exception %1</source>
        <translation>Ausnahme %1</translation>
    </message>
    <message>
        <source>the reply is malformed.</source>
        <translation>Die Antwort ist fehlerhaft.</translation>
    </message>
    <message>
        <source>register %1 was refused: %2.</source>
        <translation>Register %1 wurde abgelehnt: %2.</translation>
    </message>
    <message>
        <source>%1 has no function DAQmx%2.</source>
        <translation>%1 hat keine Funktion DAQmx%2.</translation>
    </message>
    <message>
        <source>NI-DAQmx is not installed: %1 cannot be loaded.</source>
        <translation>NI-DAQmx ist nicht installiert: %1 lässt sich nicht laden.</translation>
    </message>
    <message>
        <source>The acquisition buffer has overrun (NI-DAQmx error %1). %2</source>
        <translation>Der Puffer der Erfassung ist übergelaufen (NI-DAQmx-Fehler %1). %2</translation>
    </message>
    <message>
        <source>NI-DAQmx error %1. %2</source>
        <translation>NI-DAQmx-Fehler %1. %2</translation>
    </message>
    <message>
        <source>must name one input for each channel, not “%1”</source>
        <translation>muss für jeden Kanal einen Eingang nennen, nicht „%1“</translation>
    </message>
    <message>
        <source>NI-DAQmx reports more samples than were asked for.</source>
        <translation>NI-DAQmx meldet mehr Messwerte als angefordert.</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Beschaltung</translation>
    </message>
    <message>
        <source>The device&apos;s default</source>
        <translation>Standard des Geräts</translation>
    </message>
    <message>
        <source>Differential</source>
        <translation>Differenziell</translation>
    </message>
    <message>
        <source>Pseudo-differential</source>
        <translation>Pseudodifferenziell</translation>
    </message>
    <message>
        <source>Start on an edge at</source>
        <translation>Start bei Flanke an</translation>
    </message>
    <message>
        <source>Such as /Dev1/PFI0. Left empty, it starts at once.</source>
        <translation>Etwa /Dev1/PFI0. Bleibt es leer, startet die Erfassung sofort.</translation>
    </message>
    <message>
        <source>Analogue, NI-DAQmx</source>
        <translation>Analog, NI-DAQmx</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>External controller, NI line</source>
        <translation>Externe Steuerung, NI-Leitung</translation>
    </message>
    <message>
        <source>“file” is not set.</source>
        <translation>„file“ ist nicht gesetzt.</translation>
    </message>
    <message>
        <source>%1: the file does not tell its sample rate; give it as “rate_hz”.</source>
        <translation>%1: Die Datei nennt ihre Abtastrate nicht; geben Sie sie als „rate_hz“ an.</translation>
    </message>
    <message>
        <source>The file holds %1, but the protocol lasts %2.</source>
        <translation>Die Datei enthält %1, das Protokoll dauert aber %2.</translation>
    </message>
    <message>
        <source>A run, or any data file.</source>
        <translation>Ein Lauf oder eine beliebige Datendatei.</translation>
    </message>
    <message>
        <source>For a file that does not tell.</source>
        <translation>Für eine Datei, die sie nicht nennt.</translation>
    </message>
    <message>
        <source>Wind column</source>
        <translation>Windspalte</translation>
    </message>
    <message>
        <source>It becomes the channel u.</source>
        <translation>Sie wird zum Kanal u.</translation>
    </message>
    <message>
        <source>Import options</source>
        <translation>Importoptionen</translation>
    </message>
    <message>
        <source>Replay of a file</source>
        <translation>Wiedergabe einer Datei</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Treiber</translation>
    </message>
    <message>
        <source>Distance from the grid</source>
        <translation>Abstand vom Gitter</translation>
    </message>
    <message>
        <source>Distance on to the rotor</source>
        <translation>Weiterer Abstand zum Rotor</translation>
    </message>
    <message>
        <source>Unnamed rig</source>
        <translation>Unbenannter Aufbau</translation>
    </message>
    <message>
        <source>Simulated tunnel</source>
        <translation>Simulierter Windkanal</translation>
    </message>
    <message>
        <source>Greatest rotor speed</source>
        <translation>Höchste Rotordrehzahl</translation>
    </message>
    <message>
        <source>Rotor&apos;s channel</source>
        <translation>Rotorkanal</translation>
    </message>
    <message>
        <source>Greatest following error</source>
        <translation>Größter Schleppfehler</translation>
    </message>
    <message>
        <source>How far a shaft may be from every angle that it was sent lately.</source>
        <translation>Wie weit eine Welle von jedem Winkel entfernt sein darf, der ihr zuletzt gesendet wurde.</translation>
    </message>
    <message>
        <source>Delay allowed to a shaft</source>
        <translation>Erlaubte Verzögerung einer Welle</translation>
    </message>
    <message>
        <source>Longest time without samples</source>
        <translation>Längste Zeit ohne Messwerte</translation>
    </message>
    <message>
        <source>timed out</source>
        <translation>Zeitüberschreitung</translation>
    </message>
    <message>
        <source>parameter too long</source>
        <translation>Parameter zu lang</translation>
    </message>
    <message>
        <source>too few parameters</source>
        <translation>zu wenige Parameter</translation>
    </message>
    <message>
        <source>too many parameters</source>
        <translation>zu viele Parameter</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>queue full</source>
        <translation>Warteschlange voll</translation>
    </message>
    <message>
        <source>cannot process it now</source>
        <translation>derzeit nicht ausführbar</translation>
    </message>
    <message>
        <source>a program is running</source>
        <translation>ein Programm läuft</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>Code %1</translation>
    </message>
    <message>
        <source>position error</source>
        <translation>Positionsfehler</translation>
    </message>
    <message>
        <source>anticlockwise limit</source>
        <translation>Endschalter links</translation>
    </message>
    <message>
        <source>clockwise limit</source>
        <translation>Endschalter rechts</translation>
    </message>
    <message>
        <source>over-temperature</source>
        <translation>Übertemperatur</translation>
    </message>
    <message>
        <source>internal voltage</source>
        <translation>interne Spannung</translation>
    </message>
    <message>
        <source>over-voltage</source>
        <translation>Überspannung</translation>
    </message>
    <message>
        <source>under-voltage</source>
        <translation>Unterspannung</translation>
    </message>
    <message>
        <source>over-current</source>
        <translation>Überstrom</translation>
    </message>
    <message>
        <source>open winding</source>
        <translation>Wicklung offen</translation>
    </message>
    <message>
        <source>encoder</source>
        <translation>Drehgeber</translation>
    </message>
    <message>
        <source>communication</source>
        <translation>Kommunikation</translation>
    </message>
    <message>
        <source>saving failed</source>
        <translation>Speichern fehlgeschlagen</translation>
    </message>
    <message>
        <source>move while disabled</source>
        <translation>Fahrbefehl ohne Freigabe</translation>
    </message>
    <message>
        <source>overload</source>
        <translation>Überlast</translation>
    </message>
    <message>
        <source>empty program segment</source>
        <translation>leeres Programmsegment</translation>
    </message>
    <message>
        <source>must list %1 drives</source>
        <translation>muss %1 Antriebe aufführen</translation>
    </message>
    <message>
        <source>must list different drives as HOST or HOST:PORT, not “%1”</source>
        <translation>muss verschiedene Antriebe als HOST oder HOST:PORT aufführen, nicht „%1“</translation>
    </message>
    <message>
        <source>must be an IPv4 address with room for %1 drives after it</source>
        <translation>muss eine IPv4-Adresse sein, nach der Platz für %1 Antriebe ist</translation>
    </message>
    <message>
        <source>Address characters</source>
        <translation>Adresszeichen</translation>
    </message>
    <message>
        <source>One for each drive, in order.</source>
        <translation>Eines je Antrieb, der Reihe nach.</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>HOST or HOST:PORT for each drive. Left empty, the drives&apos; addresses count on from the host&apos;s.</source>
        <translation>HOST oder HOST:PORT für jeden Antrieb. Bleibt es leer, werden die Adressen der Antriebe ab der des Hosts weitergezählt.</translation>
    </message>
    <message>
        <source>Capacity of the network</source>
        <translation>Kapazität des Netzwerks</translation>
    </message>
    <message>
        <source>Own port</source>
        <translation>Eigener Port</translation>
    </message>
    <message>
        <source>A drive replies to the first port that spoke to it.</source>
        <translation>Ein Antrieb antwortet dem ersten Port, der ihn angesprochen hat.</translation>
    </message>
    <message>
        <source>Steps in a turn of the motor</source>
        <translation>Schritte je Motorumdrehung</translation>
    </message>
    <message>
        <source>The drives acknowledge commands</source>
        <translation>Die Antriebe bestätigen Befehle</translation>
    </message>
    <message>
        <source>must hold a different character for each of %1 drives</source>
        <translation>muss für jeden der %1 Antriebe ein anderes Zeichen enthalten</translation>
    </message>
    <message>
        <source>alarm %1 (%2).</source>
        <translation>Alarm %1 (%2).</translation>
    </message>
    <message>
        <source>“%1” was refused: %2.</source>
        <translation>„%1“ wurde abgelehnt: %2.</translation>
    </message>
    <message>
        <source>%1 drives at %2 need %3 % of the link&apos;s capacity. Lower the update rate to %4.</source>
        <translation>%1 Antriebe mit %2 brauchen %3 % der Kapazität der Verbindung. Senken Sie die Stellrate auf %4.</translation>
    </message>
    <message>
        <source>the drive has counted too far, and must be homed.</source>
        <translation>Der Antrieb hat zu weit gezählt und muss referenziert werden.</translation>
    </message>
    <message>
        <source>the drive has switched off.</source>
        <translation>Der Antrieb hat abgeschaltet.</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Antrieb</translation>
    </message>
    <message>
        <source>The carriage has not reached %1.</source>
        <translation>Der Schlitten hat %1 nicht erreicht.</translation>
    </message>
    <message>
        <source>%1 lies outside the travel, which is from %2 to %3.</source>
        <translation>%1 liegt außerhalb des Verfahrwegs, der von %2 bis %3 reicht.</translation>
    </message>
    <message>
        <source>The carriage is not known to have stopped.</source>
        <translation>Es ist nicht sicher, dass der Schlitten steht.</translation>
    </message>
    <message>
        <source>Turns of the motor for one of the shaft</source>
        <translation>Motorumdrehungen je Wellenumdrehung</translation>
    </message>
    <message>
        <source>Position gain</source>
        <translation>Lageverstärkung</translation>
    </message>
    <message>
        <source>Travel in a turn of the motor</source>
        <translation>Weg je Motorumdrehung</translation>
    </message>
    <message>
        <source>The drive counts upstream</source>
        <translation>Der Antrieb zählt stromauf</translation>
    </message>
    <message>
        <source>Probe&apos;s distance at home</source>
        <translation>Sondenabstand am Referenzpunkt</translation>
    </message>
    <message>
        <source>Travel</source>
        <translation>Verfahrweg</translation>
    </message>
    <message>
        <source>Applied Motion, UDP</source>
        <translation>Applied Motion, UDP</translation>
    </message>
    <message>
        <source>Applied Motion, TCP</source>
        <translation>Applied Motion, TCP</translation>
    </message>
    <message>
        <source>Applied Motion, RS-485</source>
        <translation>Applied Motion, RS-485</translation>
    </message>
    <message>
        <source>Shaft %1 has stalled.</source>
        <translation>Welle %1 ist blockiert.</translation>
    </message>
    <message>
        <source>The link to the grid is lost.</source>
        <translation>Die Verbindung zum Gitter ist abgerissen.</translation>
    </message>
    <message>
        <source>The fan&apos;s drive has tripped.</source>
        <translation>Der Antrieb des Gebläses hat wegen einer Störung abgeschaltet.</translation>
    </message>
    <message>
        <source>Lost link</source>
        <translation>Verbindungsabriss</translation>
    </message>
    <message>
        <source>Stalled shaft</source>
        <translation>Blockierte Welle</translation>
    </message>
    <message>
        <source>Tripped drive</source>
        <translation>Störabschaltung</translation>
    </message>
    <message>
        <source>Buffer overrun</source>
        <translation>Pufferüberlauf</translation>
    </message>
    <message>
        <source>Broken wire</source>
        <translation>Drahtbruch</translation>
    </message>
    <message>
        <source>Fault to rehearse</source>
        <translation>Störung zum Üben</translation>
    </message>
    <message>
        <source>Time of the fault</source>
        <translation>Zeitpunkt der Störung</translation>
    </message>
    <message>
        <source>Turbine</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Heavy rotor: 1.5 times the inertia</source>
        <translation>Schwerer Rotor: 1.5-fache Trägheit</translation>
    </message>
    <message>
        <source>Detuned controller: 0.6 times the torque</source>
        <translation>Verstimmter Regler: 0.6-faches Drehmoment</translation>
    </message>
    <message>
        <source>Blade element rotor</source>
        <translation>Blattelement-Rotor</translation>
    </message>
    <message>
        <source>For the blade element rotor, which is scaled to 0.9 m. Default: the example.</source>
        <translation>Für den Blattelement-Rotor, der auf 0.9 m skaliert wird. Standard: das Beispiel.</translation>
    </message>
    <message>
        <source>gives next to no power at a pitch of 0°</source>
        <translation>liefert bei einem Pitch von 0° so gut wie keine Leistung</translation>
    </message>
    <message>
        <source>needs the turbine “blade-element”</source>
        <translation>braucht die Anlage „blade-element“</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>Wind at full fan speed</source>
        <translation>Wind bei voller Gebläsedrehzahl</translation>
    </message>
    <message>
        <source>With the flaps at 40°.</source>
        <translation>Mit den Flügeln bei 40°.</translation>
    </message>
    <message>
        <source>Lag of the shafts</source>
        <translation>Verzögerung der Wellen</translation>
    </message>
    <message>
        <source>Damping factor</source>
        <translation>Dämpfungsfaktor</translation>
    </message>
    <message>
        <source>The flow&apos;s gain is min(1, factor × k^−exponent).</source>
        <translation>Die Verstärkung der Strömung ist min(1, Faktor × k^−Exponent).</translation>
    </message>
    <message>
        <source>Damping exponent</source>
        <translation>Dämpfungsexponent</translation>
    </message>
    <message>
        <source>Intermittency factor</source>
        <translation>Intermittenzfaktor</translation>
    </message>
    <message>
        <source>Hot-wire positions</source>
        <translation>Hitzdrahtpositionen</translation>
    </message>
    <message>
        <source>One hot-wire for each distance from the centre line.</source>
        <translation>Ein Hitzdraht je Abstand von der Mittelachse.</translation>
    </message>
    <message>
        <source>must hold 1 to 64 positions</source>
        <translation>muss 1 bis 64 Positionen enthalten</translation>
    </message>
    <message>
        <source>the file is nested more than %1 levels deep, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Verschachtelungsebenen.</translation>
    </message>
    <message>
        <source>the file has more than %1 objects, which is the limit. Set --dataset.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Objekten. Setzen Sie --dataset.</translation>
    </message>
    <message>
        <source>the file has more than %1 channels, which is the limit. Set --dataset or --time-axis.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Kanälen. Setzen Sie --dataset oder --time-axis.</translation>
    </message>
    <message>
        <source>Time is taken to run along the longest side of each array. If that is wrong, set --time-axis.</source>
        <translation>Als Zeitachse gilt die längste Seite jedes Arrays. Falls das nicht stimmt, setzen Sie --time-axis.</translation>
    </message>
    <message>
        <source>there is no array of numbers at “%1”. Check --dataset.</source>
        <translation>Unter „%1“ gibt es kein Array von Zahlen. Prüfen Sie --dataset.</translation>
    </message>
    <message>
        <source>These are complex, sparse, unwritten or stored elsewhere, and are left out: %1.</source>
        <translation>Diese sind komplex, dünn besetzt, unbeschrieben oder anderswo gespeichert und werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>MATLAB tables and other objects cannot be read. Save their columns as arrays.</source>
        <translation>MATLAB-Tabellen und andere Objekte lassen sich nicht lesen. Speichern Sie ihre Spalten als Arrays.</translation>
    </message>
    <message>
        <source>Parts of the file could not be read. matio reports: %1</source>
        <translation>Teile der Datei ließen sich nicht lesen. matio meldet: %1</translation>
    </message>
    <message>
        <source>variable %1 of the MATLAB file is damaged or cut off.</source>
        <translation>Variable %1 der MATLAB-Datei ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>the file has more than %1 objects, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Objekten.</translation>
    </message>
    <message>
        <source>this is no MATLAB file of version 5 or later. Save it again with -v7.</source>
        <translation>Dies ist keine MATLAB-Datei ab Version 5. Speichern Sie sie erneut mit -v7.</translation>
    </message>
    <message>
        <source>the NumPy type “%1” cannot be read. Save an array of plain numbers.</source>
        <translation>Der NumPy-Typ „%1“ lässt sich nicht lesen. Speichern Sie ein Array einfacher Zahlen.</translation>
    </message>
    <message>
        <source>the NumPy header is damaged.</source>
        <translation>Der NumPy-Dateikopf ist beschädigt.</translation>
    </message>
    <message>
        <source>the array has more than %1 dimensions, which is the limit.</source>
        <translation>Das Array überschreitet die Grenze von %1 Dimensionen.</translation>
    </message>
    <message>
        <source>the array has nested fields. Save an array of plain numbers.</source>
        <translation>Das Array hat verschachtelte Felder. Speichern Sie ein Array einfacher Zahlen.</translation>
    </message>
    <message>
        <source>the file is cut off: its header promises more than its %1 bytes of data.</source>
        <translation>Die Datei ist abgeschnitten: Ihr Kopf verspricht mehr als ihre %1 Byte Daten.</translation>
    </message>
    <message>
        <source>the file holds a single value, not an array.</source>
        <translation>Die Datei enthält einen einzelnen Wert, kein Array.</translation>
    </message>
    <message>
        <source>the array holds text or complex numbers. Save an array of real numbers.</source>
        <translation>Das Array enthält Text oder komplexe Zahlen. Speichern Sie ein Array reeller Zahlen.</translation>
    </message>
    <message>
        <source>the OpenFAST header is damaged.</source>
        <translation>Der OpenFAST-Dateikopf ist beschädigt.</translation>
    </message>
    <message>
        <source>OpenFAST binary output</source>
        <translation>OpenFAST-Binärausgabe</translation>
    </message>
    <message>
        <source>Raw binary</source>
        <translation>Binäre Rohdaten</translation>
    </message>
    <message>
        <source>raw binary does not tell the type of its samples. Set --raw-type.</source>
        <translation>Binäre Rohdaten verraten ihren Datentyp nicht. Setzen Sie --raw-type.</translation>
    </message>
    <message>
        <source>--raw-offset lies beyond the file&apos;s %1 bytes.</source>
        <translation>--raw-offset liegt jenseits der %1 Byte der Datei.</translation>
    </message>
    <message>
        <source>%1 bytes are left over after the last whole sample. Check --raw-type, --raw-channels and --raw-offset.</source>
        <translation>Nach dem letzten ganzen Messwert bleiben %1 Byte übrig. Prüfen Sie --raw-type, --raw-channels und --raw-offset.</translation>
    </message>
    <message>
        <source>These channels are complex, or need a scale other than a line or a polynomial, and are left out: %1.</source>
        <translation>Diese Kanäle sind komplex oder brauchen eine andere Skalierung als eine Gerade oder ein Polynom und werden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The last segment was not finished. Its whole samples are read.</source>
        <translation>Das letzte Segment wurde nicht abgeschlossen. Seine vollständigen Messwerte werden gelesen.</translation>
    </message>
    <message>
        <source>the TDMS segment at byte %1 is damaged.</source>
        <translation>Das TDMS-Segment bei Byte %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off at byte %1. What comes before is read.</source>
        <translation>Die Datei ist bei Byte %1 beschädigt oder abgeschnitten. Was davor steht, wird gelesen.</translation>
    </message>
    <message>
        <source>the file has more than %1 objects and properties, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Objekten und Eigenschaften.</translation>
    </message>
    <message>
        <source>%1: cannot read the file at byte %2.</source>
        <translation>%1: Die Datei lässt sich bei Byte %2 nicht lesen.</translation>
    </message>
    <message>
        <source>%1: this is a pipe or a device. Save its data to a file first.</source>
        <translation>%1: Dies ist eine Pipe oder ein Gerät. Speichern Sie die Daten zuerst in einer Datei.</translation>
    </message>
    <message>
        <source>%1: the file has changed since it was opened. Open it again.</source>
        <translation>%1: Die Datei hat sich seit dem Öffnen geändert. Öffnen Sie sie erneut.</translation>
    </message>
    <message>
        <source>the file is compressed. Unpack it first.</source>
        <translation>Die Datei ist komprimiert. Entpacken Sie sie zuerst.</translation>
    </message>
    <message>
        <source>this is a workbook or a ZIP archive. Save the sheet as CSV, or unpack the archive.</source>
        <translation>Dies ist eine Arbeitsmappe oder ein ZIP-Archiv. Speichern Sie das Blatt als CSV oder entpacken Sie das Archiv.</translation>
    </message>
    <message>
        <source>this is a binary Campbell file. Convert it to TOA5 first.</source>
        <translation>Dies ist eine binäre Campbell-Datei. Wandeln Sie sie zuerst in TOA5 um.</translation>
    </message>
    <message>
        <source>this is classic NetCDF. Convert it to NetCDF-4, which is HDF5.</source>
        <translation>Dies ist klassisches NetCDF. Wandeln Sie es in NetCDF-4 um, das HDF5 ist.</translation>
    </message>
    <message>
        <source>this is the index of a TDMS file. Open the .tdms file beside it.</source>
        <translation>Dies ist der Index einer TDMS-Datei. Öffnen Sie die .tdms-Datei daneben.</translation>
    </message>
    <message>
        <source>this is a PDF document, not a data file.</source>
        <translation>Dies ist ein PDF-Dokument, keine Datendatei.</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer. Fetch the file itself with git lfs pull.</source>
        <translation>Dies ist ein Git-LFS-Zeiger. Holen Sie die eigentliche Datei mit git lfs pull.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>this is JSON, XML or a web page, not a table of numbers.</source>
        <translation>Dies ist JSON, XML oder eine Webseite, keine Zahlentabelle.</translation>
    </message>
    <message>
        <source>the file is of no known format. If it is raw binary, set --raw-type.</source>
        <translation>Die Datei hat kein bekanntes Format. Falls es binäre Rohdaten sind, setzen Sie --raw-type.</translation>
    </message>
    <message>
        <source>%1: the dataset is shorter than expected.</source>
        <translation>%1: Der Datensatz ist kürzer als erwartet.</translation>
    </message>
    <message>
        <source>%1: HDF5 reports: %2.</source>
        <translation>%1: HDF5 meldet: %2.</translation>
    </message>
    <message>
        <source>%1: expected one text.</source>
        <translation>%1: Erwartet wird ein einzelner Text.</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>For a file that gives none. It replaces a rate that the file gives.</source>
        <translation>Für eine Datei, die keine nennt. Sie ersetzt eine in der Datei genannte Rate.</translation>
    </message>
    <message>
        <source>Delimited text</source>
        <translation>Text mit Trennzeichen</translation>
    </message>
    <message>
        <source>OpenFAST binary</source>
        <translation>OpenFAST, binär</translation>
    </message>
    <message>
        <source>Uniform wind</source>
        <translation>Uniform Wind</translation>
    </message>
    <message>
        <source>Time column</source>
        <translation>Zeitspalte</translation>
    </message>
    <message>
        <source>A name, a number counted from 1, or “none”.</source>
        <translation>Ein Name, eine ab 1 gezählte Nummer oder „none“.</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>Zeiteinheit</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation>Mikrosekunden</translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation>Nanosekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Uneven times</source>
        <translation>Ungleiche Zeitschritte</translation>
    </message>
    <message>
        <source>Leave without a rate</source>
        <translation>Ohne Rate lassen</translation>
    </message>
    <message>
        <source>Interpolate linearly</source>
        <translation>Linear interpolieren</translation>
    </message>
    <message>
        <source>What to do when the times fit no even grid.</source>
        <translation>Was geschieht, wenn die Zeiten in kein gleichmäßiges Raster passen.</translation>
    </message>
    <message>
        <source>Missing values</source>
        <translation>Fehlende Werte</translation>
    </message>
    <message>
        <source>Numbers or words that mean a missing value, separated by spaces or semicolons, or “none”. They replace the usual codes, such as -9999.</source>
        <translation>Zahlen oder Wörter, die einen fehlenden Wert bedeuten, getrennt durch Leerzeichen oder Semikolons, oder „none“. Sie ersetzen die üblichen Codes wie -9999.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Western (Windows-1252)</source>
        <translation>Westeuropäisch (Windows-1252)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Mitteleuropäisch (Windows-1250)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>Kyrillisch (Windows-1251)</translation>
    </message>
    <message>
        <source>DOS (code page 850)</source>
        <translation>DOS (Codepage 850)</translation>
    </message>
    <message>
        <source>Japanese (Shift JIS)</source>
        <translation>Japanisch (Shift JIS)</translation>
    </message>
    <message>
        <source>Chinese (GB 18030)</source>
        <translation>Chinesisch (GB 18030)</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Senkrechter Strich</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Lines to skip</source>
        <translation>Zeilen überspringen</translation>
    </message>
    <message>
        <source>Lines above the header, or above the data where there is no header.</source>
        <translation>Zeilen über der Kopfzeile, oder über den Daten, wenn es keine Kopfzeile gibt.</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Names, then units</source>
        <translation>Namen, dann Einheiten</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datumsfolge</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Tag, Monat, Jahr</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Monat, Tag, Jahr</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Jahr, Monat, Tag</translation>
    </message>
    <message>
        <source>Empty rows</source>
        <translation>Leere Zeilen</translation>
    </message>
    <message>
        <source>Skip them</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>What they mean in a file without a time column.</source>
        <translation>Was sie in einer Datei ohne Zeitspalte bedeuten.</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>Dataset</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Read only this dataset, group or variable of an HDF5 or MATLAB file.</source>
        <translation>Nur diesen Datensatz, diese Gruppe oder Variable einer HDF5- oder MATLAB-Datei lesen.</translation>
    </message>
    <message>
        <source>In a matrix</source>
        <translation>In einer Matrix</translation>
    </message>
    <message>
        <source>Each row is one time</source>
        <translation>Jede Zeile ist ein Zeitpunkt</translation>
    </message>
    <message>
        <source>Each column is one time</source>
        <translation>Jede Spalte ist ein Zeitpunkt</translation>
    </message>
    <message>
        <source>Time runs along the longer side unless this is set.</source>
        <translation>Ohne diese Angabe läuft die Zeit entlang der längeren Seite.</translation>
    </message>
    <message>
        <source>Sample type</source>
        <translation>Datentyp</translation>
    </message>
    <message>
        <source>Reads the file as raw binary.</source>
        <translation>Liest die Datei als binäre Rohdaten.</translation>
    </message>
    <message>
        <source>Interleaved channels</source>
        <translation>Verschränkte Kanäle</translation>
    </message>
    <message>
        <source>Bytes to skip</source>
        <translation>Bytes überspringen</translation>
    </message>
    <message>
        <source>Big-endian bytes</source>
        <translation>Big-Endian-Bytefolge</translation>
    </message>
    <message>
        <source>The file gives a rate of %1, but %2 is used as you asked.</source>
        <translation>Die Datei nennt eine Rate von %1, wie gewünscht wird aber %2 verwendet.</translation>
    </message>
    <message>
        <source>the file has more than %1 channels, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Kanälen.</translation>
    </message>
    <message>
        <source>The file is cut off: it holds %1 of %2 samples.</source>
        <translation>Die Datei ist abgeschnitten: Sie enthält %1 von %2 Messwerten.</translation>
    </message>
    <message>
        <source>the file has no channel of numbers.</source>
        <translation>Die Datei hat keinen Kanal mit Zahlen.</translation>
    </message>
    <message>
        <source>The file gives no sample rate. Set --rate.</source>
        <translation>Die Datei nennt keine Abtastrate. Setzen Sie --rate.</translation>
    </message>
    <message>
        <source>some dates do not exist when all are read in one order. Check them, and --date-order.</source>
        <translation>Manches Datum gibt es nicht, wenn alle in derselben Folge gelesen werden. Prüfen Sie die Angaben und --date-order.</translation>
    </message>
    <message>
        <source>dates such as %1/%2/%3 do not tell the day from the month. Set --date-order.</source>
        <translation>Bei einem Datum wie %1/%2/%3 lassen sich Tag und Monat nicht unterscheiden. Setzen Sie --date-order.</translation>
    </message>
    <message>
        <source>The rate is taken from “%1” above the table. If that is wrong, set --rate.</source>
        <translation>Die Rate stammt aus „%1“ über der Tabelle. Falls das nicht stimmt, setzen Sie --rate.</translation>
    </message>
    <message>
        <source>The table is far wider than long, so each row is taken as a channel. If that is wrong, set --time-axis.</source>
        <translation>Die Tabelle ist viel breiter als lang; daher gilt jede Zeile als Kanal. Falls das nicht stimmt, setzen Sie --time-axis.</translation>
    </message>
    <message>
        <source>OpenFAST text output</source>
        <translation>OpenFAST-Textausgabe</translation>
    </message>
    <message>
        <source>this build of Qt cannot decode %1.</source>
        <translation>Dieses Qt kann %1 nicht dekodieren.</translation>
    </message>
    <message>
        <source>The text is read as Windows-1252. If names or units look wrong, set --encoding.</source>
        <translation>Der Text wird als Windows-1252 gelesen. Falls Namen oder Einheiten falsch aussehen, setzen Sie --encoding.</translation>
    </message>
    <message>
        <source>the header “%1” has %2 columns, but the rows have %3. If commas are also their decimal marks, save the file with another delimiter; else set --header to “none”.</source>
        <translation>Die Kopfzeile „%1“ hat %2 Spalten, die Zeilen haben aber %3. Falls Kommas auch ihre Dezimalzeichen sind, speichern Sie die Datei mit einem anderen Trennzeichen; sonst setzen Sie --header auf „none“.</translation>
    </message>
    <message>
        <source>“%1” does not match the columns below it and is not taken as their names.</source>
        <translation>„%1“ passt nicht zu den Spalten darunter und liefert daher nicht ihre Namen.</translation>
    </message>
    <message>
        <source>line %1, “%2”, may be a count or a rate instead of a sample. Set --skip-lines to %1 to leave it out, or to %3 to keep it.</source>
        <translation>Zeile %1, „%2“, könnte eine Anzahl oder Rate statt eines Messwerts sein. Setzen Sie --skip-lines auf %1, um sie auszulassen, oder auf %3, um sie zu behalten.</translation>
    </message>
    <message>
        <source>the file holds no table of numbers.</source>
        <translation>Die Datei enthält keine Zahlentabelle.</translation>
    </message>
    <message>
        <source>the file does not begin with a table of numbers. If one follows, set --skip-lines.</source>
        <translation>Die Datei beginnt nicht mit einer Zahlentabelle. Falls eine folgt, setzen Sie --skip-lines.</translation>
    </message>
    <message>
        <source>the file has more than %1 channels, which is the limit. If each row is a channel, save the table with a column for each instead.</source>
        <translation>Die Datei überschreitet die Grenze von %1 Kanälen. Falls jede Zeile ein Kanal ist, speichern Sie die Tabelle stattdessen mit einer Spalte je Kanal.</translation>
    </message>
    <message>
        <source>the file is a list of names and values, not a table of samples.</source>
        <translation>Die Datei ist eine Liste von Namen und Werten, keine Tabelle von Messwerten.</translation>
    </message>
    <message>
        <source>there are no rows below the header.</source>
        <translation>Unter der Kopfzeile gibt es keine Zeilen.</translation>
    </message>
    <message>
        <source>the LVM file has no row of names that begins with X_Value, or no data below it.</source>
        <translation>Die LVM-Datei hat keine Namenszeile, die mit X_Value beginnt, oder keine Daten darunter.</translation>
    </message>
    <message>
        <source>column %1 holds “%2” in one segment and “%3” in another. Save them as separate files.</source>
        <translation>Spalte %1 enthält in einem Segment „%2“ und in einem anderen „%3“. Speichern Sie sie als getrennte Dateien.</translation>
    </message>
    <message>
        <source>The X axis is “%1”, not time.</source>
        <translation>Die X-Achse ist „%1“, nicht die Zeit.</translation>
    </message>
    <message>
        <source>the segments of “%1” differ in their rates. Save them as separate files.</source>
        <translation>Die Segmente von „%1“ haben verschiedene Raten. Speichern Sie sie als getrennte Dateien.</translation>
    </message>
    <message>
        <source>Pauses between the file&apos;s segments are kept as gaps (%1 in all).</source>
        <translation>Pausen zwischen den Segmenten der Datei bleiben als Lücken erhalten (insgesamt %1).</translation>
    </message>
    <message>
        <source>Delta_X is rounded, so the rate lies between %1 and %2. If you know it, set --rate.</source>
        <translation>Delta_X ist gerundet; die Rate liegt daher zwischen %1 und %2. Falls Sie sie kennen, setzen Sie --rate.</translation>
    </message>
    <message>
        <source>the line is longer than %1 bytes, which is the limit.</source>
        <translation>Die Zeile überschreitet die Grenze von %1 Byte.</translation>
    </message>
    <message>
        <source>most rows are far shorter than the header.</source>
        <translation>Die meisten Zeilen sind viel kürzer als die Kopfzeile.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>the row has more than the %1 cells of the others.</source>
        <translation>Die Zeile hat mehr als die %1 Zellen der anderen.</translation>
    </message>
    <message>
        <source>the row has %1 cells instead of %2, and spaces do not show which is missing.</source>
        <translation>Die Zeile hat %1 Zellen statt %2, und Leerzeichen zeigen nicht, welche fehlt.</translation>
    </message>
    <message>
        <source>“%1” may be one number with a decimal comma, or two columns. Set --decimal.</source>
        <translation>„%1“ könnte eine Zahl mit Dezimalkomma sein oder zwei Spalten. Setzen Sie --decimal.</translation>
    </message>
    <message>
        <source>the mark in “%1” may be a decimal mark, or group thousands. Set --decimal.</source>
        <translation>Das Zeichen in „%1“ könnte ein Dezimalzeichen sein oder Tausender trennen. Setzen Sie --decimal.</translation>
    </message>
    <message>
        <source>The comma in numbers such as “%1” is read as a decimal mark. If it groups thousands, set --decimal.</source>
        <translation>Das Komma in Zahlen wie „%1“ wird als Dezimalzeichen gelesen. Falls es Tausender trennt, setzen Sie --decimal.</translation>
    </message>
    <message>
        <source>%1 lies among the values of a column and is kept there. If it means a missing value, set --missing.</source>
        <translation>%1 liegt zwischen den Werten einer Spalte und bleibt dort erhalten. Falls es einen fehlenden Wert bedeutet, setzen Sie --missing.</translation>
    </message>
    <message>
        <source>%1 is read as a missing value. If it is a real one, set --missing to “none”.</source>
        <translation>%1 wird als fehlender Wert gelesen. Falls es ein echter ist, setzen Sie --missing auf „none“.</translation>
    </message>
    <message>
        <source>line %1, column %2:</source>
        <translation>Zeile %1, Spalte %2:</translation>
    </message>
    <message>
        <source>“%1” has another decimal mark than the other numbers. If the mark groups thousands, set --decimal; else correct the file.</source>
        <translation>„%1“ hat ein anderes Dezimalzeichen als die übrigen Zahlen. Falls das Zeichen Tausender trennt, setzen Sie --decimal; sonst korrigieren Sie die Datei.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Correct it, or list it under --missing.</source>
        <translation>„%1“ ist keine Zahl. Korrigieren Sie den Eintrag oder führen Sie ihn unter --missing auf.</translation>
    </message>
    <message>
        <source>line %1, column %2: “%3” is not a date or time. Correct it, or set --time-column.</source>
        <translation>Zeile %1, Spalte %2: „%3“ ist kein Datum und keine Uhrzeit. Korrigieren Sie den Eintrag oder setzen Sie --time-column.</translation>
    </message>
    <message>
        <source>Blank lines between the rows are skipped (%1 in all). If they are missing samples, set --empty-rows.</source>
        <translation>Leerzeilen zwischen den Zeilen werden übersprungen (insgesamt %1). Falls es fehlende Messwerte sind, setzen Sie --empty-rows.</translation>
    </message>
    <message>
        <source>Column %1 holds text, such as “%2”, and is left out.</source>
        <translation>Spalte %1 enthält Text wie „%2“ und wird ausgelassen.</translation>
    </message>
    <message>
        <source>In column %1, words such as “%2” in line %3 are read as missing values (%4 in all).</source>
        <translation>In Spalte %1 werden Wörter wie „%2“ in Zeile %3 als fehlende Werte gelesen (insgesamt %4).</translation>
    </message>
    <message>
        <source>Lines without numbers, such as line %1, “%2”, interrupt the data (%3 in all).</source>
        <translation>Zeilen ohne Zahlen wie Zeile %1, „%2“, unterbrechen die Daten (insgesamt %3).</translation>
    </message>
    <message>
        <source>Rows such as line %1 are too short (%2 in all). Their last cells are read as missing.</source>
        <translation>Zeilen wie Zeile %1 sind zu kurz (insgesamt %2). Ihre letzten Zellen werden als fehlend gelesen.</translation>
    </message>
    <message>
        <source>line %1, column %2: “%3” is not a time. Correct it, or list it under --missing.</source>
        <translation>Zeile %1, Spalte %2: „%3“ ist keine Zeit. Korrigieren Sie den Eintrag oder führen Sie ihn unter --missing auf.</translation>
    </message>
    <message>
        <source>the rows have %1 cells, but the TOA5 header does not name as many.</source>
        <translation>Die Zeilen haben %1 Zellen, der TOA5-Kopf benennt aber nicht so viele.</translation>
    </message>
    <message>
        <source>line %1: a uniform-wind file has %2 numbers in each row, not %3. If this is another table, set --file-format.</source>
        <translation>Zeile %1: Eine Uniform-Wind-Datei hat in jeder Zeile %2 Zahlen, nicht %3. Falls dies eine andere Tabelle ist, setzen Sie --file-format.</translation>
    </message>
    <message>
        <source>line %1: the time does not rise.</source>
        <translation>Zeile %1: Die Zeit steigt nicht an.</translation>
    </message>
    <message>
        <source>interpolation would give too many samples. Set a lower --rate.</source>
        <translation>Die Interpolation ergäbe zu viele Messwerte. Setzen Sie --rate niedriger.</translation>
    </message>
    <message>
        <source>The file defines the wind by straight lines through %1 points. They are sampled at %2; --rate changes that.</source>
        <translation>Die Datei definiert den Wind durch Geraden durch %1 Punkte. Sie werden mit %2 abgetastet; --rate ändert das.</translation>
    </message>
    <message>
        <source>“%1” has no unit and is read as %2. If that is wrong, set --time-unit.</source>
        <translation>„%1“ hat keine Einheit und wird in %2 gelesen. Falls das nicht stimmt, setzen Sie --time-unit.</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>microseconds</source>
        <translation>Mikrosekunden</translation>
    </message>
    <message>
        <source>nanoseconds</source>
        <translation>Nanosekunden</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tagen</translation>
    </message>
    <message>
        <source>The times have too few digits to show each step. They fit %1, which is used. If that is wrong, set --rate.</source>
        <translation>Die Zeiten haben zu wenige Stellen, um jeden Schritt zu zeigen. Sie passen zu %1, was verwendet wird. Falls das nicht stimmt, setzen Sie --rate.</translation>
    </message>
    <message>
        <source>The times depart from an even grid by up to %1. The samples are taken as even.</source>
        <translation>Die Zeiten weichen um bis zu %1 von einem gleichmäßigen Raster ab. Die Messwerte gelten als äquidistant.</translation>
    </message>
    <message>
        <source>Jumps in the times are kept as gaps. Gaps: %1; missing samples: %2.</source>
        <translation>Sprünge in den Zeiten bleiben als Lücken erhalten. Lücken: %1; fehlende Messwerte: %2.</translation>
    </message>
    <message>
        <source>Missing samples: %1</source>
        <translation>Fehlende Messwerte: %1</translation>
    </message>
    <message>
        <source>the time in data row %1 is missing or does not rise, so the file cannot be interpolated.</source>
        <translation>Die Zeit in Datenzeile %1 fehlt oder steigt nicht an; die Datei lässt sich daher nicht interpolieren.</translation>
    </message>
    <message>
        <source>The samples are interpolated to %1, which damps high frequencies. Steps longer than %2 stay gaps.</source>
        <translation>Die Messwerte werden auf %1 interpoliert, was hohe Frequenzen dämpft. Schritte über %2 bleiben Lücken.</translation>
    </message>
    <message>
        <source>“%1” stands still or goes back in data row %2.</source>
        <translation>„%1“ steht in Datenzeile %2 still oder läuft zurück.</translation>
    </message>
    <message>
        <source>“%1” is not evenly spaced; see data row %2.</source>
        <translation>„%1“ ist nicht äquidistant; siehe Datenzeile %2.</translation>
    </message>
    <message>
        <source>The rows are taken as consecutive samples.</source>
        <translation>Die Zeilen gelten als aufeinanderfolgende Messwerte.</translation>
    </message>
    <message>
        <source>Set --rate to take the rows as consecutive samples.</source>
        <translation>Setzen Sie --rate, damit die Zeilen als aufeinanderfolgende Messwerte gelten.</translation>
    </message>
    <message>
        <source>Set --uneven to interpolate, or --rate to take the rows as consecutive samples.</source>
        <translation>Setzen Sie --uneven zum Interpolieren oder --rate, damit die Zeilen als aufeinanderfolgende Messwerte gelten.</translation>
    </message>
    <message>
        <source>there is no column “%1” for --time-column. The columns are: %2.</source>
        <translation>Es gibt keine Spalte „%1“ für --time-column. Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>“%1” rises evenly and is taken as the time. If it is not, set --time-column to “none”.</source>
        <translation>„%1“ steigt gleichmäßig an und gilt als Zeit. Falls das nicht stimmt, setzen Sie --time-column auf „none“.</translation>
    </message>
    <message>
        <source>The newest row comes first, so the rows are read in reverse.</source>
        <translation>Die neueste Zeile steht zuerst; die Zeilen werden daher rückwärts gelesen.</translation>
    </message>
    <message>
        <source>“%1” does not tell what it counts. Set --rate or --time-unit.</source>
        <translation>„%1“ verrät nicht, was gezählt wird. Setzen Sie --rate oder --time-unit.</translation>
    </message>
    <message>
        <source>All channels get the times of “%1”. If “%2” holds the times of some, set --time-column.</source>
        <translation>Alle Kanäle erhalten die Zeiten von „%1“. Falls „%2“ die Zeiten einiger enthält, setzen Sie --time-column.</translation>
    </message>
    <message>
        <source>The calibration would break a limit of the rig. %1</source>
        <translation>Die Kalibrierung würde eine Grenze des Aufbaus verletzen. %1</translation>
    </message>
    <message>
        <source>The grid&apos;s update rate is too low to measure its response at %1. Lower the fan&apos;s speed.</source>
        <translation>Die Stellrate des Gitters ist zu niedrig, um seinen Frequenzgang bei %1 zu messen. Senken Sie die Gebläsedrehzahl.</translation>
    </message>
    <message>
        <source>The run holds no wind to compare: the flow needs %1 to reach the probe, or the probe gave no valid sample.</source>
        <translation>Der Lauf enthält keinen Wind zum Vergleichen: Die Strömung braucht %1 bis zur Sonde, oder die Sonde lieferte keinen gültigen Messwert.</translation>
    </message>
    <message>
        <source>The transfer function does not predict the wind of this motion. The blockage varies, and is only kept below %1.</source>
        <translation>Die Übertragungsfunktion sagt den Wind dieser Bewegung nicht voraus. Die Versperrung schwankt und wird nur unter %1 gehalten.</translation>
    </message>
    <message>
        <source>The fan runs at %1, but was calibrated from %2 to %3. Beyond that, the wind is taken as proportional to its speed.</source>
        <translation>Das Gebläse läuft mit %1, wurde aber von %2 bis %3 kalibriert. Außerhalb davon gilt der Wind als proportional zu seiner Drehzahl.</translation>
    </message>
    <message>
        <source>The record holds fewer than two whole periods of %1 after the first %2.</source>
        <translation>Die Messreihe enthält nach den ersten %2 weniger als zwei ganze Perioden von %1.</translation>
    </message>
    <message>
        <source>Part of the period has no valid sample of “%1” in any repetition.</source>
        <translation>Ein Teil der Periode hat in keiner Wiederholung einen gültigen Messwert von „%1“.</translation>
    </message>
    <message>
        <source>must hold objects in braces</source>
        <translation>muss Objekte in geschweiften Klammern enthalten</translation>
    </message>
    <message>
        <source>names shaft %1, but the grid has shafts 1 to %2</source>
        <translation>nennt Welle %1, das Gitter hat aber die Wellen 1 bis %2</translation>
    </message>
    <message>
        <source>names shaft %1, which is in a group already</source>
        <translation>nennt Welle %1, die schon in einer Gruppe ist</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Muster</translation>
    </message>
    <message>
        <source>Inner and outer</source>
        <translation>Innen und außen</translation>
    </message>
    <message>
        <source>Centre square</source>
        <translation>Mittleres Quadrat</translation>
    </message>
    <message>
        <source>Shear</source>
        <translation>Scherung</translation>
    </message>
    <message>
        <source>All shafts</source>
        <translation>Alle Wellen</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigenes</translation>
    </message>
    <message>
        <source>Shear offset</source>
        <translation>Scherwinkel</translation>
    </message>
    <message>
        <source>The upper half opens by this much, and the lower half closes by it.</source>
        <translation>Die obere Hälfte öffnet um so viel, die untere schließt um ebenso viel.</translation>
    </message>
    <message>
        <source>The share of the cross-section that stays covered.</source>
        <translation>Der Anteil des Querschnitts, der verdeckt bleibt.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Follows</source>
        <translation>Folgt</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fest</translation>
    </message>
    <message>
        <source>Shafts</source>
        <translation>Wellen</translation>
    </message>
    <message>
        <source>goes only with the preset “custom”</source>
        <translation>passt nur zum Muster „custom“</translation>
    </message>
    <message>
        <source>cannot be held, because no shaft is left to compensate</source>
        <translation>lässt sich nicht halten, weil keine Welle zum Ausgleichen übrig ist</translation>
    </message>
    <message>
        <source>No shaft follows the target. Put some into a group that follows.</source>
        <translation>Keine Welle folgt der Vorgabe. Nehmen Sie einige in eine Gruppe auf, die folgt.</translation>
    </message>
    <message>
        <source>These groups leave the shafts less than 5° to move in at the blockage allowed. Let more shafts compensate, or change blockage or offsets.</source>
        <translation>Diese Gruppen lassen den Wellen bei der erlaubten Versperrung weniger als 5° Spielraum. Lassen Sie mehr Wellen ausgleichen oder ändern Sie Versperrung oder Offsets.</translation>
    </message>
    <message>
        <source>At %1 s the target needs %2, but the grid reaches at most %3 at that fan speed.</source>
        <translation>Bei %1 s braucht die Vorgabe %2, das Gitter erreicht bei dieser Gebläsedrehzahl aber höchstens %3.</translation>
    </message>
    <message>
        <source>At %1 s the target needs %2, but the grid slows the wind only to %3 at that fan speed.</source>
        <translation>Bei %1 s braucht die Vorgabe %2, das Gitter bremst den Wind bei dieser Gebläsedrehzahl aber nur auf %3.</translation>
    </message>
    <message>
        <source>At %1 s shaft %4 would stand at %2; the limit of the angle is %3.</source>
        <translation>Bei %1 s stünde Welle %4 bei %2; die Grenze des Winkels ist %3.</translation>
    </message>
    <message>
        <source>At %1 s shaft %4 would turn at %2; the limit of the speed is %3.</source>
        <translation>Bei %1 s würde Welle %4 mit %2 drehen; die Grenze der Geschwindigkeit ist %3.</translation>
    </message>
    <message>
        <source>At %1 s shaft %4 would accelerate at %2; the limit of the acceleration is %3.</source>
        <translation>Bei %1 s würde Welle %4 mit %2 beschleunigen; die Grenze der Beschleunigung ist %3.</translation>
    </message>
    <message>
        <source>At %1 s the blockage would be %2; the limit is %3.</source>
        <translation>Bei %1 s wäre die Versperrung %2; die Grenze ist %3.</translation>
    </message>
    <message>
        <source>At %1 s the blockage would be %2, beyond %3: the other shafts cannot hold it constant.</source>
        <translation>Bei %1 s wäre die Versperrung %2, jenseits von %3: Die anderen Wellen können sie nicht konstant halten.</translation>
    </message>
    <message>
        <source>At %1 s the fan would have to run at %2 of its full speed; the limit is %3.</source>
        <translation>Bei %1 s müsste das Gebläse mit %2 seiner vollen Drehzahl laufen; die Grenze ist %3.</translation>
    </message>
    <message>
        <source>At %1 s the fan&apos;s speed would change by %2; the limit is %3.</source>
        <translation>Bei %1 s würde sich die Gebläsedrehzahl um %2 ändern; die Grenze ist %3.</translation>
    </message>
    <message>
        <source>The protocol moves %1 shafts, but the grid has %2.</source>
        <translation>Das Protokoll bewegt %1 Wellen, das Gitter hat aber %2.</translation>
    </message>
    <message>
        <source>Compensation</source>
        <translation>Kompensation</translation>
    </message>
    <message>
        <source>Measured response</source>
        <translation>Gemessener Frequenzgang</translation>
    </message>
    <message>
        <source>Drives the flaps harder and earlier where the flow would damp them.</source>
        <translation>Steuert die Flügel stärker und früher aus, wo die Strömung sie dämpfen würde.</translation>
    </message>
    <message>
        <source>Compensate up to k</source>
        <translation>Kompensieren bis k</translation>
    </message>
    <message>
        <source>The reduced frequency k = π l f / u up to which damping is undone, if the shafts allow.</source>
        <translation>Die reduzierte Frequenz k = π l f / u, bis zu der die Dämpfung aufgehoben wird, sofern die Wellen es zulassen.</translation>
    </message>
    <message>
        <source>A factor on the wind&apos;s departures from its mean.</source>
        <translation>Ein Faktor auf die Abweichungen des Winds von seinem Mittelwert.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>The time in which one part or repetition bends into the next.</source>
        <translation>Die Zeit, in der ein Teil oder eine Wiederholung in die nächste übergeht.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>Fan speed</source>
        <translation>Gebläsedrehzahl</translation>
    </message>
    <message>
        <source>Left open, it is chosen so that the flaps work around 40°.</source>
        <translation>Bleibt sie leer, wird sie so gewählt, dass die Flügel um 40° arbeiten.</translation>
    </message>
    <message>
        <source>Fan takes up to</source>
        <translation>Gebläse übernimmt bis</translation>
    </message>
    <message>
        <source>The fan makes the wind&apos;s changes below this frequency, and the grid the rest.</source>
        <translation>Unterhalb dieser Frequenz erzeugt das Gebläse die Windänderungen, das Gitter den Rest.</translation>
    </message>
    <message>
        <source>is steady, so it cannot go with “split_hz”</source>
        <translation>ist konstant und passt daher nicht zu „split_hz“</translation>
    </message>
    <message>
        <source>works only with a wind target, and “%1” sets angles</source>
        <translation>funktioniert nur mit einer Windvorgabe, und „%1“ gibt Winkel vor</translation>
    </message>
    <message>
        <source>must be 1, because rotating shafts do not end where they began</source>
        <translation>muss 1 sein, weil rotierende Wellen nicht dort enden, wo sie begonnen haben</translation>
    </message>
    <message>
        <source>belongs to other settings than these. Remove it, or learn again</source>
        <translation>gehört zu anderen Einstellungen als diesen. Entfernen Sie es oder lernen Sie erneut</translation>
    </message>
    <message>
        <source>“%1” = %2</source>
        <translation>„%1“ = %2</translation>
    </message>
    <message>
        <source>The protocol is not feasible.</source>
        <translation>Das Protokoll ist nicht machbar.</translation>
    </message>
    <message>
        <source>last %1 together, but the duration is %2</source>
        <translation>dauern zusammen %1, die Dauer beträgt aber %2</translation>
    </message>
    <message>
        <source>holds a part that is shorter than two steps of the grid</source>
        <translation>enthält einen Teil, der kürzer als zwei Schritte des Gitters ist</translation>
    </message>
    <message>
        <source>Duration of the part</source>
        <translation>Dauer des Teils</translation>
    </message>
    <message>
        <source>Parts without one share the time that the others leave.</source>
        <translation>Teile ohne Dauer teilen sich die Zeit, die die anderen übrig lassen.</translation>
    </message>
    <message>
        <source>Repetitions of the part</source>
        <translation>Wiederholungen des Teils</translation>
    </message>
    <message>
        <source>Trigger label</source>
        <translation>Triggername</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Abfolge</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>is needed, because the file gives no sample rate</source>
        <translation>ist nötig, weil die Datei keine Abtastrate nennt</translation>
    </message>
    <message>
        <source>holds %1, but the duration needs %2 of it</source>
        <translation>enthält %1, die Dauer braucht aber %2 davon</translation>
    </message>
    <message>
        <source>has a gap in “%1” near %2; choose a stretch without one</source>
        <translation>hat in „%1“ eine Lücke nahe %2; wählen Sie einen Abschnitt ohne Lücke</translation>
    </message>
    <message>
        <source>and “speed_scale” both scale the speed; give only one</source>
        <translation>und „speed_scale“ skalieren beide die Geschwindigkeit; geben Sie nur eines an</translation>
    </message>
    <message>
        <source>cannot be reached by scaling, because the record&apos;s mean is not positive</source>
        <translation>ist durch Skalieren nicht erreichbar, weil der Mittelwert der Messreihe nicht positiv ist</translation>
    </message>
    <message>
        <source>has more shafts than the grid&apos;s %1</source>
        <translation>hat mehr Wellen als die %1 des Gitters</translation>
    </message>
    <message>
        <source>has no column “%1”; the grid has %2 shafts</source>
        <translation>hat keine Spalte „%1“; das Gitter hat %2 Wellen</translation>
    </message>
    <message>
        <source>is needed, because the table has no column “fan”</source>
        <translation>ist nötig, weil die Tabelle keine Spalte „fan“ hat</translation>
    </message>
    <message>
        <source>It plays this many times faster.</source>
        <translation>Um diesen Faktor wird schneller abgespielt.</translation>
    </message>
    <message>
        <source>Speed factor</source>
        <translation>Windfaktor</translation>
    </message>
    <message>
        <source>For a file that gives none.</source>
        <translation>Für eine Datei, die keine nennt.</translation>
    </message>
    <message>
        <source>Measured record</source>
        <translation>Gemessene Reihe</translation>
    </message>
    <message>
        <source>Start in the record</source>
        <translation>Beginn in der Messreihe</translation>
    </message>
    <message>
        <source>Scales the speed to this mean.</source>
        <translation>Skaliert die Geschwindigkeit auf diesen Mittelwert.</translation>
    </message>
    <message>
        <source>Surrogate of a cascade</source>
        <translation>Surrogat einer Kaskade</translation>
    </message>
    <message>
        <source>The JSON that the analysis Cascade gives.</source>
        <translation>Das JSON, das die Analyse „Kaskade“ liefert.</translation>
    </message>
    <message>
        <source>Replaces the table&apos;s column “fan”.</source>
        <translation>Ersetzt die Spalte „fan“ der Tabelle.</translation>
    </message>
    <message>
        <source>As a fraction of its full speed.</source>
        <translation>Als Bruchteil seiner vollen Drehzahl.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>The spectrum is kept up to here, and ends at 1.5 times this.</source>
        <translation>Das Spektrum bleibt bis hierher erhalten und endet beim 1.5-Fachen.</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Schranke</translation>
    </message>
    <message>
        <source>The tails bend towards this many standard deviations, from one below it.</source>
        <translation>Die Flanken nähern sich so vielen Standardabweichungen an, beginnend eine darunter.</translation>
    </message>
    <message>
        <source>asks for %1, but a grid that is updated at %2 can follow at most %3</source>
        <translation>verlangt %1, ein Gitter mit einer Stellrate von %2 folgt aber höchstens %3</translation>
    </message>
    <message>
        <source>Mean angle</source>
        <translation>Mittlerer Winkel</translation>
    </message>
    <message>
        <source>Correlation time</source>
        <translation>Korrelationszeit</translation>
    </message>
    <message>
        <source>Fan deviation</source>
        <translation>Streuung des Gebläses</translation>
    </message>
    <message>
        <source>Fan correlation time</source>
        <translation>Korrelationszeit des Gebläses</translation>
    </message>
    <message>
        <source>Turns a second</source>
        <translation>Umdrehungen pro Sekunde</translation>
    </message>
    <message>
        <source>Time between reversals</source>
        <translation>Zeit zwischen Richtungswechseln</translation>
    </message>
    <message>
        <source>Each is drawn from half to one and a half times this.</source>
        <translation>Jede wird zwischen dem halben und dem anderthalbfachen Wert gezogen.</translation>
    </message>
    <message>
        <source>Hold an angle</source>
        <translation>Winkel halten</translation>
    </message>
    <message>
        <source>Ornstein-Uhlenbeck in angle</source>
        <translation>Ornstein-Uhlenbeck im Winkel</translation>
    </message>
    <message>
        <source>White noise in angle</source>
        <translation>Weißes Rauschen im Winkel</translation>
    </message>
    <message>
        <source>Synchronous rotation</source>
        <translation>Synchrone Rotation</translation>
    </message>
    <message>
        <source>Lead of horizontal shafts</source>
        <translation>Vorlauf der waagerechten Wellen</translation>
    </message>
    <message>
        <source>At 0° the whole grid closes twice a turn.</source>
        <translation>Bei 0° schließt das ganze Gitter zweimal je Umdrehung.</translation>
    </message>
    <message>
        <source>Single-random rotation</source>
        <translation>Einfach zufällige Rotation</translation>
    </message>
    <message>
        <source>Double-random rotation</source>
        <translation>Doppelt zufällige Rotation</translation>
    </message>
    <message>
        <source>Spread of the speed</source>
        <translation>Streuung der Drehzahl</translation>
    </message>
    <message>
        <source>Each speed is drawn from within this fraction of the mean.</source>
        <translation>Jede Drehzahl wird innerhalb dieses Bruchteils um den Mittelwert gezogen.</translation>
    </message>
    <message>
        <source>Random flapping</source>
        <translation>Zufälliges Pendeln</translation>
    </message>
    <message>
        <source>Correlation length</source>
        <translation>Korrelationslänge</translation>
    </message>
    <message>
        <source>must hold one number for each of the %1 frequencies</source>
        <translation>muss für jede der %1 Frequenzen eine Zahl enthalten</translation>
    </message>
    <message>
        <source>must hold 1 to %1 wind speeds</source>
        <translation>muss 1 bis %1 Windgeschwindigkeiten enthalten</translation>
    </message>
    <message>
        <source>must be at most the %1 that each level lasts</source>
        <translation>darf höchstens die %1 betragen, die jede Stufe dauert</translation>
    </message>
    <message>
        <source>makes the gust last %1, which does not fit into the duration of %2</source>
        <translation>lässt die Böe %1 dauern, was nicht in die Dauer von %2 passt</translation>
    </message>
    <message>
        <source>Frequency sweep</source>
        <translation>Gleitsinus</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Multisine</source>
        <translation>Multisinus</translation>
    </message>
    <message>
        <source>Of each sine.</source>
        <translation>Jedes einzelnen Sinus.</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>A factor on the amplitude for each frequency.</source>
        <translation>Ein Faktor auf die Amplitude für jede Frequenz.</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>They share the duration equally.</source>
        <translation>Sie teilen sich die Dauer gleichmäßig.</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>Anstiegszeit</translation>
    </message>
    <message>
        <source>IEC gust</source>
        <translation>IEC-Böe</translation>
    </message>
    <message>
        <source>Peak duration</source>
        <translation>Dauer der Spitze</translation>
    </message>
    <message>
        <source>The whole gust lasts twice as long.</source>
        <translation>Die ganze Böe dauert doppelt so lang.</translation>
    </message>
    <message>
        <source>Cosine gust</source>
        <translation>Kosinusböe</translation>
    </message>
    <message>
        <source>must hold at least one part</source>
        <translation>muss mindestens einen Teil enthalten</translation>
    </message>
    <message>
        <source>is nested more than %1 deep</source>
        <translation>ist mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>must be a wind: motions of the shafts cannot be combined</source>
        <translation>muss ein Wind sein: Bewegungen der Wellen lassen sich nicht kombinieren</translation>
    </message>
    <message>
        <source>must hold at least two frequencies, rising</source>
        <translation>muss mindestens zwei aufsteigende Frequenzen enthalten</translation>
    </message>
    <message>
        <source>IEC class</source>
        <translation>IEC-Klasse</translation>
    </message>
    <message>
        <source>Full-scale wind</source>
        <translation>Wind im Original</translation>
    </message>
    <message>
        <source>With the class it sets the intensity: σ = I (0.75 u + 5.6 m/s).</source>
        <translation>Mit der Klasse legt er den Turbulenzgrad fest: σ = I (0.75 u + 5.6 m/s).</translation>
    </message>
    <message>
        <source>Hub height</source>
        <translation>Nabenhöhe</translation>
    </message>
    <message>
        <source>Full-scale time over tunnel time.</source>
        <translation>Zeit im Original geteilt durch die Zeit im Windkanal.</translation>
    </message>
    <message>
        <source>Ornstein-Uhlenbeck</source>
        <translation>Ornstein-Uhlenbeck</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>Weißes Rauschen</translation>
    </message>
    <message>
        <source>Kaimal spectrum</source>
        <translation>Kaimal-Spektrum</translation>
    </message>
    <message>
        <source>Von Kármán spectrum</source>
        <translation>Von-Kármán-Spektrum</translation>
    </message>
    <message>
        <source>Own spectrum</source>
        <translation>Eigenes Spektrum</translation>
    </message>
    <message>
        <source>Densities</source>
        <translation>Dichten</translation>
    </message>
    <message>
        <source>Joined by power laws; nothing lies outside the frequencies.</source>
        <translation>Durch Potenzgesetze verbunden; außerhalb der Frequenzen liegt nichts.</translation>
    </message>
    <message>
        <source>Intermittent turbulence</source>
        <translation>Intermittente Turbulenz</translation>
    </message>
    <message>
        <source>Vertical lines</source>
        <translation>Senkrechte Achsen</translation>
    </message>
    <message>
        <source>Horizontal lines</source>
        <translation>Waagerechte Achsen</translation>
    </message>
    <message>
        <source>Two shafts a line</source>
        <translation>Zwei Wellen je Achse</translation>
    </message>
    <message>
        <source>Mesh width</source>
        <translation>Maschenweite</translation>
    </message>
    <message>
        <source>Flap diagonal</source>
        <translation>Flügeldiagonale</translation>
    </message>
    <message>
        <source>Blockage, all open</source>
        <translation>Versperrung, alle offen</translation>
    </message>
    <message>
        <source>Blockage, all closed</source>
        <translation>Versperrung, alle geschlossen</translation>
    </message>
    <message>
        <source>Greatest flap angle</source>
        <translation>Größter Flügelwinkel</translation>
    </message>
    <message>
        <source>Greatest speed</source>
        <translation>Höchste Geschwindigkeit</translation>
    </message>
    <message>
        <source>Greatest acceleration</source>
        <translation>Höchste Beschleunigung</translation>
    </message>
    <message>
        <source>Greatest blockage allowed</source>
        <translation>Größte erlaubte Versperrung</translation>
    </message>
    <message>
        <source>Shafts can rotate</source>
        <translation>Wellen können rotieren</translation>
    </message>
    <message>
        <source>and “rows” are both 0, which leaves no shaft</source>
        <translation>und „rows“ sind beide 0; so bleibt keine Welle</translation>
    </message>
    <message>
        <source>must be above “open_blockage”</source>
        <translation>muss größer als „open_blockage“ sein</translation>
    </message>
    <message>
        <source>must be at least “open_blockage”</source>
        <translation>muss mindestens „open_blockage“ sein</translation>
    </message>
    <message>
        <source>Greatest speed allowed</source>
        <translation>Höchste erlaubte Drehzahl</translation>
    </message>
    <message>
        <source>Fastest change</source>
        <translation>Schnellste Änderung</translation>
    </message>
    <message>
        <source>is not this grid&apos;s update rate of %1. Learn again</source>
        <translation>ist nicht die Stellrate dieses Gitters von %1. Lernen Sie erneut</translation>
    </message>
    <message>
        <source>This recipe was learned with another calibration, so its angles differ from those of then. Repeat that run for the very same angles.</source>
        <translation>Dieses Rezept wurde mit einer anderen Kalibrierung gelernt; seine Winkel weichen daher von den damaligen ab. Wiederholen Sie jenen Lauf, um genau dieselben Winkel zu erhalten.</translation>
    </message>
    <message>
        <source>The shafts&apos; limits leave no room for compensation; the wind will be damped.</source>
        <translation>Die Grenzen der Wellen lassen keinen Raum zum Kompensieren; der Wind wird gedämpft sein.</translation>
    </message>
    <message>
        <source>The shafts&apos; limits allow full compensation only up to k = %1 (%2). Faster changes stay damped; a weaker target leaves more room.</source>
        <translation>Die Grenzen der Wellen erlauben volle Kompensation nur bis k = %1 (%2). Schnellere Änderungen bleiben gedämpft; eine schwächere Vorgabe lässt mehr Raum.</translation>
    </message>
    <message>
        <source>The compensation&apos;s highest peaks are rounded off to stay within the flaps&apos; reach, by %1 of its RMS.</source>
        <translation>Die höchsten Spitzen der Kompensation werden um %1 ihres Effektivwerts abgerundet, um im Stellbereich der Flügel zu bleiben.</translation>
    </message>
    <message>
        <source>At times the fan is at a limit, and the grid makes up the difference.</source>
        <translation>Zeitweise ist das Gebläse an einer Grenze, und das Gitter gleicht die Differenz aus.</translation>
    </message>
    <message>
        <source>A wind target needs the grid&apos;s static calibration.</source>
        <translation>Eine Windvorgabe braucht die statische Kalibrierung des Gitters.</translation>
    </message>
    <message>
        <source>The target&apos;s mean is %1; the grid needs a wind of at least 0.1 m/s.</source>
        <translation>Der Mittelwert der Vorgabe ist %1; das Gitter braucht einen Wind von mindestens 0.1 m/s.</translation>
    </message>
    <message>
        <source>Compensation needs the grid&apos;s dynamic calibration.</source>
        <translation>Die Kompensation braucht die dynamische Kalibrierung des Gitters.</translation>
    </message>
    <message>
        <source>%1: the target “%2” sets angles, not a wind.</source>
        <translation>%1: Die Vorgabe „%2“ gibt Winkel vor, keinen Wind.</translation>
    </message>
    <message>
        <source>Fan speeds</source>
        <translation>Gebläsedrehzahlen</translation>
    </message>
    <message>
        <source>Sweep rate</source>
        <translation>Tempo der Winkelfahrt</translation>
    </message>
    <message>
        <source>Table of angles and winds</source>
        <translation>Tabelle von Winkeln und Wind</translation>
    </message>
    <message>
        <source>Column of the fan speed</source>
        <translation>Spalte der Gebläsedrehzahl</translation>
    </message>
    <message>
        <source>Fan speed of the table</source>
        <translation>Gebläsedrehzahl der Tabelle</translation>
    </message>
    <message>
        <source>For a table without a column of fan speeds.</source>
        <translation>Für eine Tabelle ohne Spalte der Gebläsedrehzahl.</translation>
    </message>
    <message>
        <source>must hold at least one speed</source>
        <translation>muss mindestens eine Drehzahl enthalten</translation>
    </message>
    <message>
        <source>The dynamic response is measured through the static calibration, which is missing.</source>
        <translation>Der Frequenzgang wird über die statische Kalibrierung gemessen, und diese fehlt.</translation>
    </message>
    <message>
        <source>%1, data row %2: angles must lie within ±90°, and fan speeds above 0 and up to 1; this row has %3 and %4.</source>
        <translation>%1, Datenzeile %2: Winkel müssen innerhalb von ±90° liegen und Gebläsedrehzahlen über 0 und bis 1; diese Zeile hat %3 und %4.</translation>
    </message>
    <message>
        <source>Measure it with “calibrate”, or under Calibration in the Design workspace.</source>
        <translation>Messen Sie sie mit „calibrate“ oder im Entwurf unter „Kalibrierung“.</translation>
    </message>
    <message>
        <source>The static calibration of the grid is missing for this rig, pattern of shafts and probe position.</source>
        <translation>Die statische Kalibrierung des Gitters fehlt für diesen Aufbau, dieses Wellenmuster und diese Sondenposition.</translation>
    </message>
    <message>
        <source>The dynamic calibration of the grid is missing for this rig, pattern of shafts and probe position.</source>
        <translation>Die dynamische Kalibrierung des Gitters fehlt für diesen Aufbau, dieses Wellenmuster und diese Sondenposition.</translation>
    </message>
    <message>
        <source>Learning needs a wind to compare with, and the target “%1” sets angles.</source>
        <translation>Das Lernen braucht einen Wind zum Vergleichen, und die Vorgabe „%1“ gibt Winkel vor.</translation>
    </message>
    <message>
        <source>Learning needs the dynamic calibration of the grid, which is missing for this rig.</source>
        <translation>Das Lernen braucht die dynamische Kalibrierung des Gitters, die für diesen Aufbau fehlt.</translation>
    </message>
    <message>
        <source>Stopped on request.</source>
        <translation>Auf Anforderung gestoppt.</translation>
    </message>
    <message>
        <source>All rounds are done.</source>
        <translation>Alle Runden sind gefahren.</translation>
    </message>
    <message>
        <source>%1, round %2</source>
        <translation>%1, Runde %2</translation>
    </message>
    <message>
        <source>%1, learned</source>
        <translation>%1, gelernt</translation>
    </message>
    <message>
        <source>The limits of the grid allow no further correction.</source>
        <translation>Die Grenzen des Gitters erlauben keine weitere Korrektur.</translation>
    </message>
    <message>
        <source>The error no longer falls.</source>
        <translation>Der Fehler sinkt nicht mehr.</translation>
    </message>
    <message>
        <source>must name a channel of the acquisition whose unit is m/s or Pa</source>
        <translation>muss einen Kanal der Erfassung mit der Einheit m/s oder Pa nennen</translation>
    </message>
    <message>
        <source>Time on each</source>
        <translation>Zeit je Stufe</translation>
    </message>
    <message>
        <source>Its last third is averaged.</source>
        <translation>Ihr letztes Drittel wird gemittelt.</translation>
    </message>
    <message>
        <source>Reference channel</source>
        <translation>Referenzkanal</translation>
    </message>
    <message>
        <source>A speed in m/s, or a dynamic pressure in Pa.</source>
        <translation>Eine Geschwindigkeit in m/s oder ein Staudruck in Pa.</translation>
    </message>
    <message>
        <source>In °C.</source>
        <translation>In °C.</translation>
    </message>
    <message>
        <source>must stay below the rig&apos;s greatest speed, %1</source>
        <translation>muss unter der höchsten Drehzahl des Aufbaus bleiben, %1</translation>
    </message>
    <message>
        <source>The rig has no hot-wire: no channel of its acquisition names a speed channel.</source>
        <translation>Der Aufbau hat keinen Hitzdraht: Kein Kanal seiner Erfassung nennt einen Geschwindigkeitskanal.</translation>
    </message>
    <message>
        <source>Simulated steps of the fan, against %1</source>
        <translation>Simulierte Gebläsestufen, gegen %1</translation>
    </message>
    <message>
        <source>Steps of the fan, against %1</source>
        <translation>Gebläsestufen, gegen %1</translation>
    </message>
    <message>
        <source>An X-wire needs the names of two different wires.</source>
        <translation>Ein X-Draht braucht die Namen zweier verschiedener Drähte.</translation>
    </message>
    <message>
        <source>%1 has no calibration in this campaign. Calibrate each wire first, with the probe in line with the flow.</source>
        <translation>%1 hat in dieser Kampagne keine Kalibrierung. Kalibrieren Sie zuerst jeden Draht, mit der Sonde in Strömungsrichtung.</translation>
    </message>
    <message>
        <source>The protocol has ended.</source>
        <translation>Das Protokoll ist zu Ende.</translation>
    </message>
    <message>
        <source>%1: the link is lost.</source>
        <translation>%1: Die Verbindung ist abgerissen.</translation>
    </message>
    <message>
        <source>Connecting: %1</source>
        <translation>Verbinden: %1</translation>
    </message>
    <message>
        <source>Checking: %1</source>
        <translation>Prüfen: %1</translation>
    </message>
    <message>
        <source>Preparing: %1</source>
        <translation>Vorbereiten: %1</translation>
    </message>
    <message>
        <source>Letting the flow settle</source>
        <translation>Die Strömung schwingt ein</translation>
    </message>
    <message>
        <source>%1 has no calibration, so only its volts are recorded.</source>
        <translation>%1 hat keine Kalibrierung; daher wird nur die Spannung aufgezeichnet.</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Aufzeichnen: %1</translation>
    </message>
    <message>
        <source>The disk did not keep up, and the recorder&apos;s buffer ran full.</source>
        <translation>Der Datenträger kam nicht nach, und der Puffer der Aufzeichnung lief voll.</translation>
    </message>
    <message>
        <source>The live plots have stopped, but the recording goes on. %1</source>
        <translation>Die Live-Diagramme stehen, die Aufzeichnung läuft aber weiter. %1</translation>
    </message>
    <message>
        <source>Stopped by a signal to the program.</source>
        <translation>Durch ein Signal an das Programm gestoppt.</translation>
    </message>
    <message>
        <source>Stopped by the operator.</source>
        <translation>Von Hand gestoppt.</translation>
    </message>
    <message>
        <source>That would block %1 % of the tunnel, and %2 % are allowed.</source>
        <translation>Das würde %1 % des Windkanals versperren, erlaubt sind %2 %.</translation>
    </message>
    <message>
        <source>Only a wholly simulated rig can run faster than the clock. These devices are real: %1.</source>
        <translation>Nur ein vollständig simulierter Aufbau kann schneller als in Echtzeit laufen. Diese Geräte sind echt: %1.</translation>
    </message>
    <message>
        <source>The rig is not armed, so nothing was moved. These devices are real: %1. On the command line, --arm confirms that the tunnel is clear.</source>
        <translation>Der Aufbau ist nicht freigegeben; daher wurde nichts bewegt. Diese Geräte sind echt: %1. Auf der Kommandozeile bestätigt --arm, dass der Windkanal frei ist.</translation>
    </message>
    <message>
        <source>The protocol has no steps.</source>
        <translation>Das Protokoll hat keine Schritte.</translation>
    </message>
    <message>
        <source>The protocol is for %1 shafts, but the grid has %2.</source>
        <translation>Das Protokoll ist für %1 Wellen, das Gitter hat aber %2.</translation>
    </message>
    <message>
        <source>The protocol is beyond this rig&apos;s limits. %1</source>
        <translation>Das Protokoll überschreitet die Grenzen dieses Aufbaus. %1</translation>
    </message>
    <message>
        <source>No driver has been verified on real hardware yet.</source>
        <translation>Bisher wurde kein Treiber an echter Hardware geprüft.</translation>
    </message>
    <message>
        <source>Some devices are simulated, so what is recorded is marked as simulated.</source>
        <translation>Einige Geräte sind simuliert; die Aufzeichnung wird daher als simuliert gekennzeichnet.</translation>
    </message>
    <message>
        <source>A run stops when %1 passes %2.</source>
        <translation>Ein Lauf stoppt, wenn %1 den Wert %2 überschreitet.</translation>
    </message>
    <message>
        <source>Nobody is in the tunnel or within reach of the grid.</source>
        <translation>Niemand ist im Windkanal oder in Reichweite des Gitters.</translation>
    </message>
    <message>
        <source>Probes and models are fastened, and nothing lies loose.</source>
        <translation>Sonden und Modelle sind befestigt, und nichts liegt lose herum.</translation>
    </message>
    <message>
        <source>The wired emergency stop works and is within reach.</source>
        <translation>Der verdrahtete Not-Halt funktioniert und ist in Reichweite.</translation>
    </message>
    <message>
        <source>%1: the run needs %2 of disk space, but only %3 are free.</source>
        <translation>%1: Der Lauf braucht %2 Speicherplatz, frei sind aber nur %3.</translation>
    </message>
    <message>
        <source>The disk is nearly full: %1 are left.</source>
        <translation>Der Datenträger ist fast voll: %1 sind übrig.</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>An earlier run that a crash had cut short was recovered as %1.</source>
        <translation>Ein früherer, durch einen Absturz abgebrochener Lauf wurde als %1 wiederhergestellt.</translation>
    </message>
    <message>
        <source>%1 The run file could not be made. %2 The data stay in %3, and are recovered when the campaign is next opened.</source>
        <translation>%1 Die Laufdatei ließ sich nicht erstellen. %2 Die Daten bleiben in %3 und werden beim nächsten Öffnen der Kampagne wiederhergestellt.</translation>
    </message>
    <message>
        <source>A queue holds at most %1 runs.</source>
        <translation>Eine Warteschlange fasst höchstens %1 Läufe.</translation>
    </message>
    <message>
        <source>The probe cannot go to %1: the rig has no real traverse.</source>
        <translation>Die Sonde kann nicht nach %1 fahren: Der Aufbau hat keine echte Traverse.</translation>
    </message>
    <message>
        <source>%1: a range is FROM:STEP:TO, such as 1:0.5:4, not “%2”.</source>
        <translation>%1: Ein Bereich ist VON:SCHRITT:BIS, etwa 1:0.5:4, nicht „%2“.</translation>
    </message>
    <message>
        <source>A sweep needs a key and its values, such as target.mean=5,6,7.</source>
        <translation>Eine Parametervariation braucht einen Schlüssel und seine Werte, etwa target.mean=5,6,7.</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>done</source>
        <translation>fertig</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>“%1” is swept twice.</source>
        <translation>„%1“ wird zweimal variiert.</translation>
    </message>
    <message>
        <source>Waiting: %1. About %2 and %3.</source>
        <translation>Wartend: %1. Etwa %2 und %3.</translation>
    </message>
    <message>
        <source>The program or the computer stopped.</source>
        <translation>Das Programm oder der Rechner ist ausgefallen.</translation>
    </message>
    <message>
        <source>%1: the queue needs %2 of disk space, but only %3 are free.</source>
        <translation>%1: Die Warteschlange braucht %2 Speicherplatz, frei sind aber nur %3.</translation>
    </message>
    <message>
        <source>Checking %1</source>
        <translation>Prüfen von %1</translation>
    </message>
    <message>
        <source>The queue was not started, because of “%1”. %2</source>
        <translation>Die Warteschlange wurde wegen „%1“ nicht gestartet. %2</translation>
    </message>
    <message>
        <source>The rotor speed cannot be watched: the acquisition has no channel “%1”.</source>
        <translation>Die Rotordrehzahl lässt sich nicht überwachen: Die Erfassung hat keinen Kanal „%1“.</translation>
    </message>
    <message>
        <source>Turbine overspeed: the rotor passed its limit of %1.</source>
        <translation>Überdrehzahl der Anlage: Der Rotor hat seine Grenze von %1 überschritten.</translation>
    </message>
    <message>
        <source>The acquisition has no channel.</source>
        <translation>Die Erfassung hat keinen Kanal.</translation>
    </message>
    <message>
        <source>The calibration of %1 cannot be used. %2</source>
        <translation>Die Kalibrierung von %1 ist nicht verwendbar. %2</translation>
    </message>
    <message>
        <source>The calibration of %1 corrects for temperature, but the acquisition has no channel “%2”.</source>
        <translation>Die Kalibrierung von %1 korrigiert die Temperatur, die Erfassung hat aber keinen Kanal „%2“.</translation>
    </message>
    <message>
        <source>The two wires of an X-wire must be sampled together.</source>
        <translation>Die beiden Drähte eines X-Drahts müssen gemeinsam abgetastet werden.</translation>
    </message>
    <message>
        <source>“%1” cannot be a channel&apos;s name: it needs a word without a slash.</source>
        <translation>„%1“ kann kein Kanalname sein: Nötig ist ein Wort ohne Schrägstrich.</translation>
    </message>
    <message>
        <source>Two channels are named “%1”.</source>
        <translation>Zwei Kanäle heißen „%1“.</translation>
    </message>
    <message>
        <source>The acquisition reports no sample rate for %1.</source>
        <translation>Die Erfassung meldet für %1 keine Abtastrate.</translation>
    </message>
    <message>
        <source>The acquisition delivered samples of %1 twice.</source>
        <translation>Die Erfassung hat Messwerte von %1 doppelt geliefert.</translation>
    </message>
    <message>
        <source>%1: the acquisition lost %2 samples.</source>
        <translation>%1: Die Erfassung hat %2 Messwerte verloren.</translation>
    </message>
    <message>
        <source>%1 has left the range of its calibration, at %2.</source>
        <translation>%1 hat den kalibrierten Bereich verlassen, bei %2.</translation>
    </message>
    <message>
        <source>%1: %2 of %3 samples lie outside the range of the calibration.</source>
        <translation>%1: %2 von %3 Messwerten liegen außerhalb des kalibrierten Bereichs.</translation>
    </message>
    <message>
        <source>%1: the file has no channel of numbers.</source>
        <translation>%1: Die Datei hat keinen Kanal mit Zahlen.</translation>
    </message>
    <message>
        <source>%1: there is no channel “%2”. The channels are: %3.</source>
        <translation>%1: Es gibt keinen Kanal „%2“. Die Kanäle sind: %3.</translation>
    </message>
    <message>
        <source>The drift is a slope against the lag and needs at least two lags, but %1 to %2 holds fewer when samples are %3 apart.</source>
        <translation>Die Drift ist eine Steigung über dem Zeitversatz und braucht mindestens zwei Zeitversätze; %1 bis %2 enthält aber weniger, wenn die Messwerte %3 auseinanderliegen.</translation>
    </message>
    <message>
        <source>A lag of %1 is more than a million samples.</source>
        <translation>Ein Zeitversatz von %1 ist mehr als eine Million Messwerte.</translation>
    </message>
    <message>
        <source>The drift field is too thin for a model: it shows no drift back towards a steady state. A longer record or wider bins may help.</source>
        <translation>Das Driftfeld ist für ein Modell zu dünn besetzt: Es zeigt keine Drift zurück zu einem stationären Zustand. Eine längere Messreihe oder breitere Bins können helfen.</translation>
    </message>
    <message>
        <source>%1: the campaign is open in another program (%2, process %3 on %4), so it can only be read here.</source>
        <translation>%1: Die Kampagne ist in einem anderen Programm geöffnet (%2, Prozess %3 auf %4) und lässt sich hier nur lesen.</translation>
    </message>
    <message>
        <source>%1: the folder is read-only or the disk is full, so the campaign can only be read.</source>
        <translation>%1: Der Ordner ist schreibgeschützt oder der Datenträger voll; die Kampagne lässt sich daher nur lesen.</translation>
    </message>
    <message>
        <source>%1: there is no such folder.</source>
        <translation>%1: Diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>%1: this is not a campaign: it holds no campaign.json.</source>
        <translation>%1: Dies ist keine Kampagne: Der Ordner enthält keine campaign.json.</translation>
    </message>
    <message>
        <source>Recovering %1</source>
        <translation>Wiederherstellen von %1</translation>
    </message>
    <message>
        <source>%1: expected a list or a table of numbers.</source>
        <translation>%1: Erwartet wird eine Liste oder Tabelle von Zahlen.</translation>
    </message>
    <message>
        <source>%1: samples %2 to %3 are damaged or were changed: their checksum is wrong.</source>
        <translation>%1: Die Messwerte %2 bis %3 sind beschädigt oder wurden verändert: Ihre Prüfsumme ist falsch.</translation>
    </message>
    <message>
        <source>%1: the checksums do not fit the dataset&apos;s length.</source>
        <translation>%1: Die Prüfsummen passen nicht zur Länge des Datensatzes.</translation>
    </message>
    <message>
        <source>The stored protocol is damaged.</source>
        <translation>Das gespeicherte Protokoll ist beschädigt.</translation>
    </message>
    <message>
        <source>aborted</source>
        <translation>abgebrochen</translation>
    </message>
    <message>
        <source>recovered</source>
        <translation>wiederhergestellt</translation>
    </message>
    <message>
        <source>%1: format %2 needs a newer Gustbench; this one reads up to format %3.</source>
        <translation>%1: Format %2 braucht ein neueres Gustbench; dieses liest bis Format %3.</translation>
    </message>
    <message>
        <source>%1: this is not a Gustbench run.</source>
        <translation>%1: Dies ist kein Gustbench-Lauf.</translation>
    </message>
    <message>
        <source>%1: the run&apos;s description is damaged or was changed: its checksum is wrong.</source>
        <translation>%1: Die Beschreibung des Laufs ist beschädigt oder wurde verändert: Ihre Prüfsumme ist falsch.</translation>
    </message>
    <message>
        <source>The run was aborted after %1. %2</source>
        <translation>Der Lauf wurde nach %1 abgebrochen. %2</translation>
    </message>
    <message>
        <source>The run was recovered after a crash, and holds %1.</source>
        <translation>Der Lauf wurde nach einem Absturz wiederhergestellt und enthält %1.</translation>
    </message>
    <message>
        <source>Gaps in the recording: %1.</source>
        <translation>Lücken in der Aufzeichnung: %1.</translation>
    </message>
    <message>
        <source>Gustbench run</source>
        <translation>Gustbench-Lauf</translation>
    </message>
    <message>
        <source>%1: the journal is damaged. What comes before the damage was read, and the journal is kept as %2.</source>
        <translation>%1: Das Journal ist beschädigt. Was vor dem Schaden steht, wurde gelesen, und das Journal bleibt als %2 erhalten.</translation>
    </message>
    <message>
        <source>%1: cannot remove the file: %2</source>
        <translation>%1: Die Datei lässt sich nicht löschen: %2</translation>
    </message>
    <message>
        <source>%1: expected a list of events.</source>
        <translation>%1: Erwartet wird eine Liste von Ereignissen.</translation>
    </message>
    <message>
        <source>A width of %1 makes over 100000 bins.</source>
        <translation>Eine Breite von %1 ergibt über 100000 Bins.</translation>
    </message>
    <message>
        <source>%1: the file gives no sample rate.</source>
        <translation>%1: Die Datei nennt keine Abtastrate.</translation>
    </message>
    <message>
        <source>“%1” and “%2” differ in their rate, start or unit, so they cannot be averaged.</source>
        <translation>„%1“ und „%2“ unterscheiden sich in Rate, Beginn oder Einheit und lassen sich daher nicht mitteln.</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>Mittel von %1</translation>
    </message>
    <message>
        <source>Too little of “%1” and “%2” meets the condition for a drift field.</source>
        <translation>Zu wenig von „%1“ und „%2“ erfüllt die Bedingung, um ein Driftfeld zu ergeben.</translation>
    </message>
    <message>
        <source>“%1” and “%2” have too few samples in common for a drift field.</source>
        <translation>„%1“ und „%2“ haben für ein Driftfeld zu wenige gemeinsame Messwerte.</translation>
    </message>
    <message>
        <source>“%1” is constant, so it has no drift.</source>
        <translation>„%1“ ist konstant und hat daher keine Drift.</translation>
    </message>
    <message>
        <source>%1: this is no saved Langevin curve, which has “fixed_points” and “x_bin”.</source>
        <translation>%1: Dies ist keine gespeicherte Langevin-Kurve; eine solche hat „fixed_points“ und „x_bin“.</translation>
    </message>
    <message>
        <source>%1: fixed point %2 needs numbers for “x”, “y” and “error”.</source>
        <translation>%1: Fixpunkt %2 braucht Zahlen für „x“, „y“ und „error“.</translation>
    </message>
    <message>
        <source>The curve “%1” gives %2 against %3, so it cannot be compared with %4 against %5.</source>
        <translation>Die Kurve „%1“ zeigt %2 über %3 und lässt sich daher nicht mit %4 über %5 vergleichen.</translation>
    </message>
    <message>
        <source>%1, line %2: a row needs three numbers.</source>
        <translation>%1, Zeile %2: Eine Zeile braucht drei Zahlen.</translation>
    </message>
    <message>
        <source>Row %1 of “%2” needs three numbers.</source>
        <translation>Zeile %1 von „%2“ braucht drei Zahlen.</translation>
    </message>
    <message>
        <source>“%1” has two different rows for %2.</source>
        <translation>„%1“ hat für %2 zwei verschiedene Zeilen.</translation>
    </message>
    <message>
        <source>“%1” needs at least two rows, as a list or in a file that it names.</source>
        <translation>„%1“ braucht mindestens zwei Zeilen, als Liste oder in einer dort genannten Datei.</translation>
    </message>
    <message>
        <source>The polar “%1” is not plausible at %2°. Its columns are the angle of attack in degrees, the lift coefficient and the drag coefficient.</source>
        <translation>Die Polare „%1“ ist bei %2° nicht plausibel. Ihre Spalten sind der Anstellwinkel in Grad, der Auftriebsbeiwert und der Widerstandsbeiwert.</translation>
    </message>
    <message>
        <source>The blade at %1 m names the polar “%2”. The polars are: %3.</source>
        <translation>Das Blatt nennt bei %1 m die Polare „%2“. Die Polaren sind: %3.</translation>
    </message>
    <message>
        <source>The blade at %1 m does not fit a rotor of radius %2 m. Its columns are the radius and the chord in metres, and the twist in degrees.</source>
        <translation>Das Blatt passt bei %1 m nicht zu einem Rotor mit dem Radius %2 m. Seine Spalten sind Radius und Profiltiefe in Metern und die Verwindung in Grad.</translation>
    </message>
    <message>
        <source>The cascade model’s “%1” is missing or out of range.</source>
        <translation>„%1“ des Kaskadenmodells fehlt oder liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>The cascade model’s “alpha” must be above zero at every scale.</source>
        <translation>„alpha“ des Kaskadenmodells muss auf jeder Skala größer als null sein.</translation>
    </message>
    <message>
        <source>%1 of surrogate wind at %2 is too much. Ask for less.</source>
        <translation>%1 Surrogatwind mit %2 ist zu viel. Fordern Sie weniger an.</translation>
    </message>
    <message>
        <source>Arm the rig</source>
        <translation>Aufbau freigeben</translation>
    </message>
    <message>
        <source>Real machines will move</source>
        <translation>Echte Maschinen werden sich bewegen</translation>
    </message>
    <message>
        <source>Arm and go</source>
        <translation>Freigeben und starten</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>There is nothing to draw.</source>
        <translation>Es gibt nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>SIMULATED DATA</source>
        <translation>SIMULIERTE DATEN</translation>
    </message>
    <message>
        <source>%1: the name must end in .pdf, .svg, .png, .csv or .h5.</source>
        <translation>%1: Der Name muss auf .pdf, .svg, .png, .csv oder .h5 enden.</translation>
    </message>
    <message>
        <source>These results come, wholly or in part, from a simulation and not from a measurement.</source>
        <translation>Diese Ergebnisse stammen ganz oder teilweise aus einer Simulation und nicht aus einer Messung.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>unknown unit</source>
        <translation>Einheit unbekannt</translation>
    </message>
    <message>
        <source>Plot</source>
        <comment>verb</comment>
        <translation>Auftragen</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <comment>of a complex number</comment>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Channel names</source>
        <translation>Kanalnamen</translation>
    </message>
    <message>
        <source>In the order of the channels, such as u, v. A place left empty keeps its name.</source>
        <translation>In der Reihenfolge der Kanäle, etwa u, v. Eine leer gelassene Stelle behält ihren Namen.</translation>
    </message>
    <message>
        <source>Channel units</source>
        <translation>Kanaleinheiten</translation>
    </message>
    <message>
        <source>In the order of the channels, such as m/s, V, or one unit for all that have none. Nothing is converted.</source>
        <translation>In der Reihenfolge der Kanäle, etwa m/s, V, oder eine Einheit für alle, die keine haben. Es wird nichts umgerechnet.</translation>
    </message>
    <message>
        <source>--%1 lists %2 entries, but the channels number %3. A time column is not a channel.</source>
        <translation>--%1 nennt %2 Einträge, die Zahl der Kanäle ist aber %3. Eine Zeitspalte ist kein Kanal.</translation>
    </message>
    <message>
        <source>Period</source>
        <comment>of averaging</comment>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>The file of --report must end in .pdf, unlike “%1”.</source>
        <translation>Die Datei für --report muss auf .pdf enden, anders als „%1“.</translation>
    </message>
    <message>
        <source>Did you mean “%1”?</source>
        <translation>Meinten Sie „%1“?</translation>
    </message>
    <message>
        <source>An argument is empty.</source>
        <translation>Ein Argument ist leer.</translation>
    </message>
    <message>
        <source>%1 is given more than once.</source>
        <translation>%1 ist mehrfach angegeben.</translation>
    </message>
    <message>
        <source>%1 lacks its value.</source>
        <translation>Bei %1 fehlt der Wert.</translation>
    </message>
    <message>
        <source>The command must come before its options.</source>
        <translation>Der Befehl muss vor seinen Optionen stehen.</translation>
    </message>
    <message>
        <source>There is no option “%1”.</source>
        <translation>Es gibt keine Option „%1“.</translation>
    </message>
    <message>
        <source>Switches off: %1</source>
        <translation>Schaltet ab: %1</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Options for reading data files</source>
        <translation>Optionen zum Lesen von Datendateien</translation>
    </message>
    <message>
        <source>Design, run and analyse experiments with active grids, without a display.</source>
        <translation>Experimente mit aktiven Gittern entwerfen, durchführen und auswerten, ohne Bildschirm.</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Print this. After a command: its options, and an example.</source>
        <translation>Dies ausgeben. Nach einem Befehl: seine Optionen und ein Beispiel.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Die Version ausgeben.</translation>
    </message>
    <message>
        <source>Exit status</source>
        <translation>Exit-Status</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Erledigt.</translation>
    </message>
    <message>
        <source>Bad input, a failure, or an interruption.</source>
        <translation>Fehlerhafte Eingabe, ein Fehlschlag oder eine Unterbrechung.</translation>
    </message>
    <message>
        <source>Wrong usage.</source>
        <translation>Falscher Aufruf.</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>Aufruf: %1</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>See “%1”.</source>
        <translation>Siehe „%1“.</translation>
    </message>
    <message>
        <source>The plots are in %1</source>
        <translation>Die Diagramme liegen in %1</translation>
    </message>
    <message>
        <source>--out must name a table, and not a run file or a JSON file such as “%1”.</source>
        <translation>--out muss eine Tabelle nennen, keine Lauf- oder JSON-Datei wie „%1“.</translation>
    </message>
    <message>
        <source>Channel table</source>
        <translation>Kanaltabelle</translation>
    </message>
    <message>
        <source>Yaw angle</source>
        <translation>Gierwinkel</translation>
    </message>
    <message>
        <source>Yaw that the probe measures</source>
        <translation>Von der Sonde gemessener Gierwinkel</translation>
    </message>
    <message>
        <source>Measured − set</source>
        <translation>Gemessen − eingestellt</translation>
    </message>
    <message>
        <source>No usable cascade model could be fitted to this record.</source>
        <translation>An diese Messreihe ließ sich kein brauchbares Kaskadenmodell fitten.</translation>
    </message>
    <message>
        <source>Surrogate of %1</source>
        <translation>Surrogat von %1</translation>
    </message>
    <message>
        <source>E² = a + b uⁿ, or u = c₀ + c₁E + c₂E² + …</source>
        <translation>E² = a + b uⁿ oder u = c₀ + c₁E + c₂E² + …</translation>
    </message>
    <message>
        <source>Wire&apos;s overheat</source>
        <translation>Übertemperatur des Drahts</translation>
    </message>
    <message>
        <source>How much warmer than the air the wire is. With it, volts are multiplied by √(ΔT / (ΔT − (T − T₀))). Left empty, they are not corrected.</source>
        <translation>Um wie viel der Draht wärmer als die Luft ist. Mit ihr wird die Spannung mit √(ΔT / (ΔT − (T − T₀))) multipliziert. Bleibt sie leer, wird nicht korrigiert.</translation>
    </message>
    <message>
        <source>must hold two lists of one length</source>
        <translation>muss zwei gleich lange Listen enthalten</translation>
    </message>
    <message>
        <source>%1 has lost frames: its buffer has overrun.</source>
        <translation>%1 hat Frames verloren: Der Puffer ist übergelaufen.</translation>
    </message>
    <message>
        <source>%1 sends malformed frames.</source>
        <translation>%1 sendet fehlerhafte Frames.</translation>
    </message>
    <message>
        <source>If the computer dies, the voltage stays and the fan keeps running.</source>
        <translation>Fällt der Rechner aus, bleibt die Spannung stehen, und das Gebläse läuft weiter.</translation>
    </message>
    <message>
        <source>The live power curve looks for “power”, and the overspeed stop for “rotor_speed”.</source>
        <translation>Die Live-Leistungskurve sucht nach „power“, die Überdrehzahlabschaltung nach „rotor_speed“.</translation>
    </message>
    <message>
        <source>As the device calls it, such as Dev1/ai0 or AIN0.</source>
        <translation>Wie das Gerät ihn nennt, etwa Dev1/ai0 oder AIN0.</translation>
    </message>
    <message>
        <source>Only its own controller watches the shafts. If the computer dies, it plays on.</source>
        <translation>Nur die eigene Steuerung überwacht die Wellen. Fällt der Rechner aus, fährt sie weiter.</translation>
    </message>
    <message>
        <source>If the computer dies, the fan keeps running, unless the drive&apos;s own watchdog is on.</source>
        <translation>Fällt der Rechner aus, läuft das Gebläse weiter, sofern nicht der Watchdog des Antriebs eingeschaltet ist.</translation>
    </message>
    <message>
        <source>In the unit of the rotor&apos;s channel. A real fan does not start without it if the acquisition has that channel.</source>
        <translation>In der Einheit des Rotorkanals. Hat die Erfassung diesen Kanal, startet ein echtes Gebläse ohne diese Angabe nicht.</translation>
    </message>
    <message>
        <source>How far back “lately” reaches.</source>
        <translation>Wie weit „zuletzt“ zurückreicht.</translation>
    </message>
    <message>
        <source>It is also the longest wait for a start trigger.</source>
        <translation>Sie ist auch die längste Wartezeit auf einen Starttrigger.</translation>
    </message>
    <message>
        <source>The drives answered too slowly for their speeds to be kept up to date (“max_stall_s”).</source>
        <translation>Die Antriebe antworteten zu langsam, um ihre Drehzahlen nachzuführen („max_stall_s“).</translation>
    </message>
    <message>
        <source>If the computer stalls or dies during a protocol, the shafts keep turning, unless the drives&apos; own watchdog is on.</source>
        <translation>Stockt der Rechner während eines Protokolls oder fällt er aus, drehen die Wellen weiter, sofern nicht der Watchdog der Antriebe eingeschaltet ist.</translation>
    </message>
    <message>
        <source>If the computer stalls or dies during a protocol, the shafts run into their end stops, unless limit switches or the drives&apos; own watchdog halt them.</source>
        <translation>Stockt der Rechner während eines Protokolls oder fällt er aus, fahren die Wellen in ihre Anschläge, sofern nicht Endschalter oder der Watchdog der Antriebe sie anhalten.</translation>
    </message>
    <message>
        <source>Commands on connecting</source>
        <translation>Befehle beim Verbinden</translation>
    </message>
    <message>
        <source>With commas between them. Drives that have a watchdog set its time with ZS and its action with ZA, and turn it on with ZE.</source>
        <translation>Durch Kommas getrennt. Antriebe mit Watchdog setzen dessen Zeit mit ZS und dessen Aktion mit ZA und schalten ihn mit ZE ein.</translation>
    </message>
    <message>
        <source>Commands on disconnecting</source>
        <translation>Befehle beim Trennen</translation>
    </message>
    <message>
        <source>Such as the one that turns the watchdog off.</source>
        <translation>Etwa der, der den Watchdog ausschaltet.</translation>
    </message>
    <message>
        <source>The lowest and the highest, as fractions of full speed.</source>
        <translation>Die niedrigste und die höchste, als Bruchteile der vollen Drehzahl.</translation>
    </message>
    <message>
        <source>The rig measures “%1”, but sets no limit for it. Enter the greatest rotor speed among the rig&apos;s safety limits (“safety.max_rotor_speed”).</source>
        <translation>Der Aufbau misst „%1“, setzt dafür aber keine Grenze. Tragen Sie die höchste Rotordrehzahl in die Sicherheitsgrenzen des Aufbaus ein („safety.max_rotor_speed“).</translation>
    </message>
    <message>
        <source>No turbine is in the tunnel, or it guards its own speed.</source>
        <translation>Im Windkanal steht keine Anlage, oder sie überwacht ihre Drehzahl selbst.</translation>
    </message>
    <message>
        <source>Probe&apos;s distance</source>
        <translation>Abstand der Sonde</translation>
    </message>
    <message>
        <source>Grid: at %1 of %2 steps the update or a drive&apos;s report came too late. Those actual angles are missing.</source>
        <translation>Gitter: Bei %1 von %2 Schritten kam der Sollwert oder die Meldung eines Antriebs zu spät. Diese Istwinkel fehlen.</translation>
    </message>
    <message>
        <source>Its name, or its number counted from 1.</source>
        <translation>Ihr Name oder ihre ab 1 gezählte Nummer.</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>The fraction of the tunnel&apos;s cross-section that is covered.</source>
        <translation>Der verdeckte Bruchteil des Windkanalquerschnitts.</translation>
    </message>
    <message>
        <source>No serial port is set (“serial_port”).</source>
        <translation>Es ist keine serielle Schnittstelle gesetzt („serial_port“).</translation>
    </message>
    <message>
        <source>Steps</source>
        <comment>of the wind</comment>
        <translation>Sprünge</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <comment>of a rotor</comment>
        <translation>Beiwert</translation>
    </message>
    <message>
        <source>Periods</source>
        <comment>of averaging</comment>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>State</source>
        <comment>of the atmosphere</comment>
        <translation>Schichtung</translation>
    </message>
    <message>
        <source>--table needs either --table-fan or --fan-column.</source>
        <translation>--table braucht entweder --table-fan oder --fan-column.</translation>
    </message>
    <message>
        <source>%1 has no effect with %2.</source>
        <translation>%1 hat mit %2 keine Wirkung.</translation>
    </message>
    <message>
        <source>%1 has no effect without %2.</source>
        <translation>%1 hat ohne %2 keine Wirkung.</translation>
    </message>
    <message>
        <source>This is a run file, so the options for reading data files are not used.</source>
        <translation>Dies ist eine Laufdatei; die Optionen zum Lesen von Datendateien werden daher nicht verwendet.</translation>
    </message>
    <message>
        <source>Default: 20 on a rig with a real device, else 0.</source>
        <translation>Standard: 20 bei einem Aufbau mit einem echten Gerät, sonst 0.</translation>
    </message>
    <message>
        <source>It is created if it is new, unless it is only to be read.</source>
        <translation>Er wird angelegt, wenn er neu ist und nicht nur gelesen werden soll.</translation>
    </message>
    <message>
        <source>%1 A device has not confirmed its stop.</source>
        <translation>%1 Ein Gerät hat seinen Stopp nicht bestätigt.</translation>
    </message>
    <message>
        <source>%1: the file gives no sample rate, so it has no stretch of time. Supply one with the import setting --rate.</source>
        <translation>%1: die Datei nennt keine Abtastrate und hat daher keinen Zeitbereich. Geben Sie eine mit der Importeinstellung --rate an.</translation>
    </message>
    <message>
        <source>From the 10th to the 90th percentile of the mean, short of its overshoots.</source>
        <translation>Vom 10. bis zum 90. Perzentil des Mittels, ohne seine Überschwinger.</translation>
    </message>
    <message>
        <source>The annual energy needs the wind in m/s, and “%1” is in %2.</source>
        <translation>Der Jahresertrag braucht den Wind in m/s, und „%1“ ist in %2.</translation>
    </message>
    <message>
        <source>“%1” is in %2, and a calibration converts volts.</source>
        <translation>„%1“ ist in %2, und eine Kalibrierung rechnet Volt um.</translation>
    </message>
    <message>
        <source>is for one wire, so it cannot go with a second component</source>
        <translation>gilt für einen Draht und verträgt daher keine zweite Komponente</translation>
    </message>
    <message>
        <source>The speeds reach from %1 to %2, which is beyond the range of the calibration.</source>
        <translation>Die Geschwindigkeiten reichen von %1 bis %2 und damit über den Bereich der Kalibrierung hinaus.</translation>
    </message>
    <message>
        <source>This comes from the typed values alone. Clear them to analyse the records.</source>
        <translation>Dies folgt allein aus den eingegebenen Werten. Leeren Sie diese, um die Messreihen auszuwerten.</translation>
    </message>
    <message>
        <source>needs a share to test against</source>
        <translation>braucht einen Anteil, gegen den getestet wird</translation>
    </message>
    <message>
        <source>The search for the homes was cut short, so the grid is not known to be open.</source>
        <translation>Die Referenzfahrt wurde abgebrochen; ob das Gitter offen ist, ist daher unbekannt.</translation>
    </message>
    <message>
        <source>No reply is awaited (“reply_text”), so a start or a stop that is lost goes unnoticed.</source>
        <translation>Es wird keine Antwort erwartet („reply_text“); ein verlorener Start oder Stopp bleibt daher unbemerkt.</translation>
    </message>
    <message>
        <source>0 if there is none behind the probe. Power curves delay the wind by it.</source>
        <translation>0, wenn hinter der Sonde keiner steht. Leistungskurven verzögern den Wind entsprechend.</translation>
    </message>
    <message>
        <source>is in %1, which is no speed. Choose another, or give “mean” or “speed_scale”</source>
        <translation>ist in %1, was keine Geschwindigkeit ist. Wählen Sie eine andere, oder geben Sie „mean“ oder „speed_scale“ an</translation>
    </message>
    <message>
        <source>The run was designed for another rig or probe position, so its angles are repeated without a prediction.</source>
        <translation>Der Lauf wurde für einen anderen Aufbau oder eine andere Sondenposition entworfen; seine Winkel werden daher ohne Vorhersage wiederholt.</translation>
    </message>
    <message>
        <source>During the static calibration: %1</source>
        <translation>Während der statischen Kalibrierung: %1</translation>
    </message>
    <message>
        <source>During the dynamic calibration: %1</source>
        <translation>Während der dynamischen Kalibrierung: %1</translation>
    </message>
    <message>
        <source>The probe is taken to be %1 behind the grid.</source>
        <translation>Die Sonde wird %1 hinter dem Gitter angenommen.</translation>
    </message>
    <message>
        <source>The probe is taken to be %1 behind the grid, and %2 before the rotor.</source>
        <translation>Die Sonde wird %1 hinter dem Gitter und %2 vor dem Rotor angenommen.</translation>
    </message>
    <message>
        <source>%1 (column %2)</source>
        <translation>%1 (Spalte %2)</translation>
    </message>
    <message>
        <source>If that program has ended, or this folder is a copy, delete campaign.lock.</source>
        <translation>Wenn jenes Programm beendet oder dieser Ordner eine Kopie ist, löschen Sie campaign.lock.</translation>
    </message>
    <message>
        <source>Dots are fixed points; thin cells are blank.</source>
        <translation>Punkte sind Fixpunkte; dünn besetzte Zellen sind leer.</translation>
    </message>
    <message>
        <source>Click a cell to see it and its bin.</source>
        <translation>Ein Klick auf eine Zelle zeigt sie und ihr Bin.</translation>
    </message>
    <message>
        <source>Where the step stays within the measured field. Bars: 95 %.</source>
        <translation>Wo der Sprung im gemessenen Feld bleibt. Balken: 95 %.</translation>
    </message>
    <message>
        <source>Click to choose the wind.</source>
        <translation>Ein Klick wählt den Wind.</translation>
    </message>
    <message>
        <source>The wind is missing for %1 % of the time, which is left out.</source>
        <translation>Der Wind fehlt während %1 % der Zeit; diese bleibt außer Betracht.</translation>
    </message>
    <message>
        <source>dy = D₁ dt + √(2 D₂) dW.</source>
        <translation>dy = D₁ dt + √(2 D₂) dW.</translation>
    </message>
    <message>
        <source>Click a cell to see its fit.</source>
        <translation>Ein Klick auf eine Zelle zeigt ihren Fit.</translation>
    </message>
    <message>
        <source>Blank where the rotor needs driving.</source>
        <translation>Leer, wo der Rotor angetrieben werden muss.</translation>
    </message>
    <message>
        <source>Click to choose the operating point.</source>
        <translation>Ein Klick wählt den Betriebspunkt.</translation>
    </message>
    <message>
        <source>“%1” and “%2” start %3 apart, so their samples are no pairs. Choose a time range that both cover.</source>
        <translation>„%1“ und „%2“ beginnen um %3 versetzt; ihre Messwerte sind daher keine Paare. Wählen Sie einen Zeitbereich, den beide abdecken.</translation>
    </message>
    <message>
        <source>From the spectrum up to half the sample rate, noise included.</source>
        <translation>Aus dem Spektrum bis zur halben Abtastrate, samt Rauschen.</translation>
    </message>
    <message>
        <source>A click chooses the frequency.</source>
        <translation>Ein Klick wählt die Frequenz.</translation>
    </message>
    <message>
        <source>Does p(u at d | u at 2d) change when u at 3d is near zero?</source>
        <translation>Ändert sich p(u bei d | u bei 2d), wenn u bei 3d nahe null ist?</translation>
    </message>
    <message>
        <source>A click chooses the Markov length.</source>
        <translation>Ein Klick wählt die Markov-Länge.</translation>
    </message>
    <message>
        <source>The Fokker–Planck equation holds where this is small.</source>
        <translation>Die Fokker-Planck-Gleichung gilt, wo dies klein ist.</translation>
    </message>
    <message>
        <source>A click chooses the scale to show.</source>
        <translation>Ein Klick wählt die gezeigte Skala.</translation>
    </message>
    <message>
        <source>must turn the model’s %1 into m/s</source>
        <translation>muss die %1 des Modells in m/s umrechnen</translation>
    </message>
    <message>
        <source>Zoom out for the rest.</source>
        <translation>Für den Rest herauszoomen.</translation>
    </message>
    <message>
        <source>The first %1 of %2.</source>
        <translation>Die ersten %1 von %2.</translation>
    </message>
    <message>
        <source>%1 The queue starts empty, and that file is kept.</source>
        <translation>%1 Die Warteschlange beginnt leer, und diese Datei bleibt erhalten.</translation>
    </message>
    <message>
        <source>The gaps leave few pairs at long lags, so the integral scales are rough. Where they are undefined, there are no error bands either.</source>
        <translation>Die Lücken lassen bei großem Zeitversatz wenige Paare; die integralen Skalen sind daher grob. Wo sie unbestimmt sind, gibt es auch keine Fehlerbänder.</translation>
    </message>
    <message>
        <source>is not the wind that the target gives now. Remove “learned”, as choosing a compensation in the window does, and learn again</source>
        <translation>ist nicht der Wind, den die Vorgabe jetzt ergibt. Entfernen Sie „learned“, etwa durch die Wahl einer Kompensation im Fenster, und lernen Sie neu</translation>
    </message>
    <message>
        <source>must name every shaft from 1 to %1 once</source>
        <translation>muss jede Welle von 1 bis %1 einmal nennen</translation>
    </message>
    <message>
        <source>must name each column once</source>
        <translation>muss jede Spalte einmal nennen</translation>
    </message>
    <message>
        <source>My own controller, by files</source>
        <translation>Eigene Steuerung, über Dateien</translation>
    </message>
    <message>
        <source>My own fan, by files</source>
        <translation>Eigenes Gebläse, über Dateien</translation>
    </message>
    <message>
        <source>Time to settle</source>
        <translation>Einschwingzeit</translation>
    </message>
    <message>
        <source>The wait after the fan has changed speed.</source>
        <translation>Die Wartezeit, nachdem das Gebläse seine Drehzahl geändert hat.</translation>
    </message>
    <message>
        <source>My own recorder, by files</source>
        <translation>Eigene Erfassung, über Dateien</translation>
    </message>
    <message>
        <source>Column of the wind</source>
        <translation>Spalte des Winds</translation>
    </message>
    <message>
        <source>In your recordings. Default: the probe&apos;s name, “u”.</source>
        <translation>In Ihren Aufzeichnungen. Standard: der Name der Sonde, „u“.</translation>
    </message>
    <message>
        <source>Column of the trigger</source>
        <translation>Spalte des Triggers</translation>
    </message>
    <message>
        <source>Default: one named “trigger”, if there is one. With “none”, recordings are aligned by the wind.</source>
        <translation>Standard: eine namens „trigger“, falls vorhanden. Mit „none“ werden Aufzeichnungen am Wind ausgerichtet.</translation>
    </message>
    <message>
        <source>Columns of hot-wires</source>
        <translation>Spalten der Hitzdrähte</translation>
    </message>
    <message>
        <source>They hold volts, which a calibration turns into wind.</source>
        <translation>Sie enthalten Spannungen, die eine Kalibrierung in Wind umrechnet.</translation>
    </message>
    <message>
        <source>Set by hand</source>
        <translation>Von Hand gestellt</translation>
    </message>
    <message>
        <source>can be “offline” only if the grid&apos;s driver is</source>
        <translation>kann nur „offline“ sein, wenn es auch der Treiber des Gitters ist</translation>
    </message>
    <message>
        <source>cannot be “%1” beside an offline grid, because such a rig has no devices. Leave it out</source>
        <translation>kann neben einem Offline-Gitter nicht „%1“ sein, denn ein solcher Aufbau hat keine Geräte. Lassen Sie die Angabe weg</translation>
    </message>
    <message>
        <source>This rig has no devices to connect to: your own controller plays its tables, and your own recorder measures.</source>
        <translation>Dieser Aufbau hat keine Geräte zum Verbinden: Ihre eigene Steuerung spielt seine Tabellen ab, und Ihre eigene Erfassung misst.</translation>
    </message>
    <message>
        <source>%1: cannot write the file. The disk may be full.</source>
        <translation>%1: die Datei lässt sich nicht schreiben. Vielleicht ist der Datenträger voll.</translation>
    </message>
    <message>
        <source>Each is a dataset of an HDF5 file.</source>
        <translation>Jede ist ein Datensatz einer HDF5-Datei.</translation>
    </message>
    <message>
        <source>Each is a variable of a MATLAB file.</source>
        <translation>Jede ist eine Variable einer MATLAB-Datei.</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>Kommas</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>Semikolons</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>Tabulatoren</translation>
    </message>
    <message>
        <source>spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>They are separated by %1, with %2 and one header line.</source>
        <translation>Sie sind durch %1 getrennt, mit %2 und einer Kopfzeile.</translation>
    </message>
    <message>
        <source>They are separated by %1, with %2 and no header line.</source>
        <translation>Sie sind durch %1 getrennt, mit %2 und ohne Kopfzeile.</translation>
    </message>
    <message>
        <source>a decimal point</source>
        <translation>Dezimalpunkt</translation>
    </message>
    <message>
        <source>a decimal comma</source>
        <translation>Dezimalkomma</translation>
    </message>
    <message>
        <source>Format of the tables</source>
        <translation>Format der Tabellen</translation>
    </message>
    <message>
        <source>Text (CSV)</source>
        <translation>Text (CSV)</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>With a header line</source>
        <translation>Mit Kopfzeile</translation>
    </message>
    <message>
        <source>With a column for the time</source>
        <translation>Mit einer Spalte für die Zeit</translation>
    </message>
    <message>
        <source>With a column for the fan</source>
        <translation>Mit einer Spalte für das Gebläse</translation>
    </message>
    <message>
        <source>Without it, you set the fan by hand.</source>
        <translation>Ohne sie stellen Sie das Gebläse von Hand ein.</translation>
    </message>
    <message>
        <source>With a column for a trigger</source>
        <translation>Mit einer Spalte für einen Trigger</translation>
    </message>
    <message>
        <source>For a digital output of the controller, recorded beside the wind.</source>
        <translation>Für einen Digitalausgang der Steuerung, der neben dem Wind aufgezeichnet wird.</translation>
    </message>
    <message>
        <source>Angles are then whole counts. Without it they are degrees.</source>
        <translation>Die Winkel sind dann ganze Inkremente. Ohne Angabe sind es Grad.</translation>
    </message>
    <message>
        <source>Order of the shafts</source>
        <translation>Reihenfolge der Wellen</translation>
    </message>
    <message>
        <source>For each column of angles in turn, the number of the shaft that it moves.</source>
        <translation>Für jede Winkelspalte der Reihe nach die Nummer der Welle, die sie bewegt.</translation>
    </message>
    <message>
        <source>cannot be a comma while commas separate the columns</source>
        <translation>kann kein Komma sein, solange Kommas die Spalten trennen</translation>
    </message>
    <message>
        <source>must name every shaft once</source>
        <translation>muss jede Welle einmal nennen</translation>
    </message>
    <message>
        <source>the time in seconds (time_s)</source>
        <translation>die Zeit in Sekunden (time_s)</translation>
    </message>
    <message>
        <source>shaft_1 to shaft_%1</source>
        <translation>shaft_1 bis shaft_%1</translation>
    </message>
    <message>
        <source>the angles in counts, %1 to a turn (%2)</source>
        <translation>die Winkel in Inkrementen, %1 je Umdrehung (%2)</translation>
    </message>
    <message>
        <source>the angles in degrees (%1)</source>
        <translation>die Winkel in Grad (%1)</translation>
    </message>
    <message>
        <source>the fan&apos;s speed from 0 to 1 (fan)</source>
        <translation>die Drehzahl des Gebläses von 0 bis 1 (fan)</translation>
    </message>
    <message>
        <source>a trigger of 0 or 1 (trigger)</source>
        <translation>ein Trigger von 0 oder 1 (trigger)</translation>
    </message>
    <message>
        <source>The columns are: %1.</source>
        <translation>Die Spalten sind: %1.</translation>
    </message>
    <message>
        <source>The order and the signs of the angles are already your controller&apos;s.</source>
        <translation>Reihenfolge und Vorzeichen der Winkel sind bereits die Ihrer Steuerung.</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Kommandozeile</translation>
    </message>
    <message>
        <source>The pre-flight list was confirmed for another rig, so nothing was moved.</source>
        <translation>Die Checkliste wurde für einen anderen Aufbau bestätigt; daher wurde nichts bewegt.</translation>
    </message>
    <message>
        <source>Run “%1”</source>
        <translation>Lauf „%1“</translation>
    </message>
    <message>
        <source>This point of the pre-flight list is not confirmed: %1</source>
        <translation>Dieser Punkt der Checkliste ist nicht bestätigt: %1</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>The tunnel is already in use: %1.</source>
        <translation>Der Windkanal ist bereits belegt: %1.</translation>
    </message>
    <message>
        <source>Add data files to a campaign, each as a run without a protocol.</source>
        <translation>Datendateien zu einer Kampagne hinzufügen, jede als Lauf ohne Protokoll.</translation>
    </message>
    <message>
        <source>A recipe to calibrate for</source>
        <translation>Ein Rezept, für das kalibriert wird</translation>
    </message>
    <message>
        <source>Take the last recording back, so that its table waits again</source>
        <translation>Die letzte Aufzeichnung zurücknehmen, sodass ihre Tabelle wieder wartet</translation>
    </message>
    <message>
        <source>Take the last recording back, and write that step as a new table</source>
        <translation>Die letzte Aufzeichnung zurücknehmen und diesen Schritt als neue Tabelle schreiben</translation>
    </message>
    <message>
        <source>Give the experiment up, and keep what it has stored</source>
        <translation>Das Experiment aufgeben und behalten, was es gespeichert hat</translation>
    </message>
    <message>
        <source>Take the lab&apos;s recording of the table that waits, and write the next table.</source>
        <translation>Die Aufzeichnung der wartenden Tabelle übernehmen und die nächste Tabelle schreiben.</translation>
    </message>
    <message>
        <source>Show which table waits in a campaign, or undo, redo or abandon a step.</source>
        <translation>Zeigen, welche Tabelle in einer Kampagne wartet, oder einen Schritt zurücknehmen, wiederholen oder aufgeben.</translation>
    </message>
    <message>
        <source>Only say how much of the tunnel&apos;s time it needs</source>
        <translation>Nur sagen, wie viel Windkanalzeit es braucht</translation>
    </message>
    <message>
        <source>Begin anew, and do not resume an interrupted one</source>
        <translation>Neu beginnen, statt ein unterbrochenes fortzusetzen</translation>
    </message>
    <message>
        <source>Resuming after step %1. --restart begins anew.</source>
        <translation>Es geht nach Schritt %1 weiter. --restart beginnt neu.</translation>
    </message>
    <message>
        <source>The run is %1</source>
        <translation>Der Lauf ist %1</translation>
    </message>
    <message>
        <source>No table is waiting.</source>
        <translation>Keine Tabelle wartet.</translation>
    </message>
    <message>
        <source>Play %1</source>
        <translation>Spielen Sie %1 ab</translation>
    </message>
    <message>
        <source>%1 Round %2 was the best; its recipe is %3</source>
        <translation>%1 Runde %2 war die beste; ihr Rezept ist %3</translation>
    </message>
    <message>
        <source>Time in the recording</source>
        <translation>Zeit in der Aufzeichnung</translation>
    </message>
    <message>
        <source>From 0.3 to 3 Hz. Correlation %1; found to within %2 (95 %).</source>
        <translation>Von 0.3 bis 3 Hz. Korrelation %1; auf %2 genau gefunden (95 %).</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>The recorder&apos;s clock</source>
        <translation>Die Uhr des Rekorders</translation>
    </message>
    <message>
        <source>Time in the table</source>
        <translation>Zeit in der Tabelle</translation>
    </message>
    <message>
        <source>Ahead of the table</source>
        <translation>Vorsprung vor der Tabelle</translation>
    </message>
    <message>
        <source>The wind cannot tell a late start from a slow flow, so the band is wide. That error is about the same for every table.</source>
        <translation>Der Wind unterscheidet einen späten Start nicht von einer trägen Strömung, daher ist das Band breit. Dieser Fehler ist für jede Tabelle etwa gleich.</translation>
    </message>
    <message>
        <source>An edge is known only to within one sample.</source>
        <translation>Eine Flanke ist nur auf einen Messwert genau bekannt.</translation>
    </message>
    <message>
        <source>Fit, 95 %</source>
        <translation>Fit, 95 %</translation>
    </message>
    <message>
        <source>Edges of the trigger</source>
        <translation>Flanken des Triggers</translation>
    </message>
    <message>
        <source>Table %1, aligned by the wind</source>
        <translation>Tabelle %1, am Wind ausgerichtet</translation>
    </message>
    <message>
        <source>Table %1, aligned by the column “%2”</source>
        <translation>Tabelle %1, an der Spalte „%2“ ausgerichtet</translation>
    </message>
    <message>
        <source>Start of the table</source>
        <translation>Beginn der Tabelle</translation>
    </message>
    <message>
        <source>Its standard error</source>
        <translation>Sein Standardfehler</translation>
    </message>
    <message>
        <source>The recorder&apos;s clock runs fast by</source>
        <translation>Die Uhr des Rekorders geht vor um</translation>
    </message>
    <message>
        <source>First mark</source>
        <translation>Erste Marke</translation>
    </message>
    <message>
        <source>Last mark</source>
        <translation>Letzte Marke</translation>
    </message>
    <message>
        <source>Noise (m/s)</source>
        <translation>Rauschen (m/s)</translation>
    </message>
    <message>
        <source>One sweep at each. Left open: 20, 35, 60 and 90 % of the greatest speed allowed, or 30 and 60 % for a fan that is set by hand.</source>
        <translation>Je eine Winkelfahrt. Ohne Angabe: 20, 35, 60 und 90 % der höchsten erlaubten Drehzahl, oder 30 und 60 % bei einem von Hand eingestellten Gebläse.</translation>
    </message>
    <message>
        <source>Left open: the speed that gives 6.5 m/s, or on an offline rig the recipe&apos;s mean wind, within those of the sweeps.</source>
        <translation>Ohne Angabe: die Drehzahl, die 6.5 m/s ergibt, oder bei einem Offline-Aufbau den mittleren Wind des Rezepts, innerhalb der Winkelfahrten.</translation>
    </message>
    <message>
        <source>may hold at most two speeds for a fan that is set by hand, because each needs a table of its own</source>
        <translation>darf bei einem von Hand eingestellten Gebläse höchstens zwei Drehzahlen enthalten, weil jede eine eigene Tabelle braucht</translation>
    </message>
    <message>
        <source>Static sweeps</source>
        <translation>Statische Winkelfahrten</translation>
    </message>
    <message>
        <source>Static sweep at fan %1</source>
        <translation>Statische Winkelfahrt bei Gebläse %1</translation>
    </message>
    <message>
        <source>Dynamic response</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>The clocks of recorder and controller differ by %1, which is far more than usual. Check the sample rate and the table&apos;s rate.</source>
        <translation>Die Uhren von Rekorder und Steuerung weichen um %1 ab, weit mehr als üblich. Prüfen Sie die Abtastrate und die Rate der Tabelle.</translation>
    </message>
    <message>
        <source>The recording begins %1 too late, and misses the start of the table. Start the recorder first, and play the table again.</source>
        <translation>Die Aufzeichnung beginnt %1 zu spät und verpasst den Anfang der Tabelle. Starten Sie zuerst den Rekorder und spielen Sie die Tabelle noch einmal ab.</translation>
    </message>
    <message>
        <source>The recording is cut short: it ends %1 too early. If it goes on in another file, give all files together.</source>
        <translation>Die Aufzeichnung ist abgeschnitten: Sie endet %1 zu früh. Geht sie in einer anderen Datei weiter, geben Sie alle Dateien zusammen an.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold this table&apos;s trigger pulses. Either the recording is of another table, or its sample rate is not %2.</source>
        <translation>Die Spalte „%1“ enthält nicht die Triggerpulse dieser Tabelle. Entweder gehört die Aufzeichnung zu einer anderen Tabelle, oder ihre Abtastrate ist nicht %2.</translation>
    </message>
    <message>
        <source>The trigger keeps to the table only from %1 to %2 of its %3. There the recorder has lost samples, or the controller has stalled or stopped.</source>
        <translation>Der Trigger folgt der Tabelle nur von %1 bis %2 ihrer %3. Dort hat der Rekorder Messwerte verloren, oder die Steuerung hat gestockt oder angehalten.</translation>
    </message>
    <message>
        <source>The trigger&apos;s edges scatter by %1, so the controller or the recorder does not keep an even pace.</source>
        <translation>Die Flanken des Triggers streuen um %1; Steuerung oder Rekorder halten also keinen gleichmäßigen Takt.</translation>
    </message>
    <message>
        <source>The trigger fits the table, but “%1” does not fall and rise with the flaps at %2. The probe is dead, or it is not behind the shafts that follow the target.</source>
        <translation>Der Trigger passt zur Tabelle, aber „%1“ fällt und steigt bei %2 nicht mit den Flügeln. Die Sonde ist ausgefallen oder steht nicht hinter den Wellen, die der Vorgabe folgen.</translation>
    </message>
    <message>
        <source>The table&apos;s two marks are %1 apart, but %2 in the recording. The recorder has lost samples, or its sample rate is not %3.</source>
        <translation>Die beiden Marken der Tabelle liegen %1 auseinander, in der Aufzeichnung aber %2. Der Rekorder hat Messwerte verloren, oder seine Abtastrate ist nicht %3.</translation>
    </message>
    <message>
        <source>“%1” shows the table&apos;s mark at %2, but not the one at %3. The probe has died, or the table was not played whole.</source>
        <translation>„%1“ zeigt die Marke der Tabelle bei %2, aber nicht die bei %3. Die Sonde ist ausgefallen, oder die Tabelle wurde nicht ganz abgespielt.</translation>
    </message>
    <message>
        <source>The recording is cut short, or of another table: it lasts %1, and the table %2.</source>
        <translation>Die Aufzeichnung ist abgeschnitten oder gehört zu einer anderen Tabelle: Sie dauert %1, die Tabelle %2.</translation>
    </message>
    <message>
        <source>“%1” does not show this table&apos;s marks. The recording is of another table, its sample rate is not %2, or the probe is dead or not behind the shafts that follow the target.</source>
        <translation>„%1“ zeigt die Marken dieser Tabelle nicht. Die Aufzeichnung gehört zu einer anderen Tabelle, ihre Abtastrate ist nicht %2, oder die Sonde ist ausgefallen oder steht nicht hinter den Wellen, die der Vorgabe folgen.</translation>
    </message>
    <message>
        <source>This is a recording of table %1 (%2), which has been accepted already, as %3.</source>
        <translation>Dies ist eine Aufzeichnung der Tabelle %1 (%2), die schon übernommen wurde, als %3.</translation>
    </message>
    <message>
        <source>This is a recording of another table: number %1 (%2), which no longer waits.</source>
        <translation>Dies ist die Aufzeichnung einer anderen Tabelle: Nummer %1 (%2), die nicht mehr wartet.</translation>
    </message>
    <message>
        <source>The table that waits is %1.</source>
        <translation>Die wartende Tabelle ist %1.</translation>
    </message>
    <message>
        <source>The column “%1” holds no pulses, so the wind alone has placed the recording.</source>
        <translation>Die Spalte „%1“ enthält keine Pulse, daher wurde die Aufzeichnung allein am Wind ausgerichtet.</translation>
    </message>
    <message>
        <source>%1: this campaign has no step to take back.</source>
        <translation>%1: Diese Kampagne hat keinen Schritt, der sich zurücknehmen ließe.</translation>
    </message>
    <message>
        <source>A table is waiting already: %1. Accept its recording first, or abandon it.</source>
        <translation>Eine Tabelle wartet schon: %1. Übernehmen Sie zuerst ihre Aufzeichnung, oder geben Sie sie auf.</translation>
    </message>
    <message>
        <source>%1: no table is waiting in this campaign.</source>
        <translation>%1: In dieser Kampagne wartet keine Tabelle.</translation>
    </message>
    <message>
        <source>The last one&apos;s recording has been accepted already, as %1.</source>
        <translation>Die Aufzeichnung der letzten wurde schon übernommen, als %1.</translation>
    </message>
    <message>
        <source>Aligning the recording</source>
        <translation>Die Aufzeichnung wird ausgerichtet</translation>
    </message>
    <message>
        <source>Saving the run</source>
        <translation>Der Lauf wird gespeichert</translation>
    </message>
    <message>
        <source>The recording was accepted as %1, but the next table could not be written. %2</source>
        <translation>Die Aufzeichnung wurde als %1 übernommen, aber die nächste Tabelle ließ sich nicht schreiben. %2</translation>
    </message>
    <message>
        <source>The grid cannot play the marks by which a recording is aligned. %1</source>
        <translation>Das Gitter kann die Marken nicht abspielen, an denen eine Aufzeichnung ausgerichtet wird. %1</translation>
    </message>
    <message>
        <source>The protocol is for %1 shafts at %2, but the grid has %3 at %4.</source>
        <translation>Das Protokoll gilt für %1 Wellen bei %2, aber das Gitter hat %3 bei %4.</translation>
    </message>
    <message>
        <source>This protocol changes the fan&apos;s speed, but the rig&apos;s table has no column for the fan. Keep the fan steady, or let the controller run it.</source>
        <translation>Dieses Protokoll ändert die Drehzahl des Gebläses, aber die Tabelle des Aufbaus hat keine Spalte dafür. Halten Sie das Gebläse konstant, oder lassen Sie es von der Steuerung führen.</translation>
    </message>
    <message>
        <source>The probe is dead: “%1” has no valid sample.</source>
        <translation>Die Sonde ist ausgefallen: „%1“ hat keinen gültigen Messwert.</translation>
    </message>
    <message>
        <source>The probe is dead: “%1” stays at %2 throughout.</source>
        <translation>Die Sonde ist ausgefallen: „%1“ bleibt durchweg bei %2.</translation>
    </message>
    <message>
        <source>The probe was dead for too long: %1 of “%2” are missing or outside its calibration.</source>
        <translation>Die Sonde war zu lange ausgefallen: %1 von „%2“ fehlen oder liegen außerhalb der Kalibrierung.</translation>
    </message>
    <message>
        <source>The probe was dead at %1 of the recording: “%2” stays at %3 there.</source>
        <translation>Die Sonde war bei %1 der Aufzeichnung ausgefallen: „%2“ bleibt dort bei %3.</translation>
    </message>
    <message>
        <source>%1: %2 of %3 samples are missing.</source>
        <translation>%1: %2 von %3 Messwerten fehlen.</translation>
    </message>
    <message>
        <source>%1 is sampled more slowly than the grid moves, so its fastest changes are not seen.</source>
        <translation>%1 wird langsamer abgetastet, als das Gitter sich bewegt; die schnellsten Änderungen sind daher nicht zu sehen.</translation>
    </message>
    <message>
        <source>The wind went from %1 to %2, beyond the range of the hot-wire&apos;s calibration.</source>
        <translation>Der Wind reichte von %1 bis %2, über den Bereich der Hitzdrahtkalibrierung hinaus.</translation>
    </message>
    <message>
        <source>“%1” has another rate or unit in one file than in the next, so the files are not of one recording.</source>
        <translation>„%1“ hat in einer Datei eine andere Rate oder Einheit als in der nächsten; die Dateien gehören also nicht zu einer Aufzeichnung.</translation>
    </message>
    <message>
        <source>No column is named “%1”. Say which one holds the wind (--column). The columns are: %2.</source>
        <translation>Keine Spalte heißt „%1“. Geben Sie an, welche den Wind enthält (--column). Die Spalten sind: %2.</translation>
    </message>
    <message>
        <source>“%1” is in %2, which is neither a speed nor volts.</source>
        <translation>„%1“ hat die Einheit %2, also weder eine Geschwindigkeit noch Volt.</translation>
    </message>
    <message>
        <source>“%1” holds volts, and the campaign has no calibration of that hot-wire. Calibrate it, or give a calibration&apos;s file (--calibration).</source>
        <translation>„%1“ enthält Volt, und die Kampagne hat keine Kalibrierung dieses Hitzdrahts. Kalibrieren Sie ihn, oder geben Sie die Datei einer Kalibrierung an (--calibration).</translation>
    </message>
    <message>
        <source>This rig&apos;s tables have no trigger column, so no recording of them can have one.</source>
        <translation>Die Tabellen dieses Aufbaus haben keine Triggerspalte, also kann auch keine Aufzeichnung davon eine haben.</translation>
    </message>
    <message>
        <source>The file gives no sample rate for “%1”. Supply one with the import setting --rate.</source>
        <translation>Die Datei nennt keine Abtastrate für „%1“. Geben Sie eine mit der Importeinstellung --rate an.</translation>
    </message>
    <message>
        <source>“%1” lasts %2 at %3. A recording needs at least %4, and may last at most two days.</source>
        <translation>„%1“ dauert %2 bei %3. Eine Aufzeichnung braucht mindestens %4 und darf höchstens zwei Tage dauern.</translation>
    </message>
    <message>
        <source>In m/s, or a hot-wire&apos;s volts. Left open: the one that the rig names, which is “u” unless you have changed it.</source>
        <translation>In m/s, oder die Spannung eines Hitzdrahts. Ohne Angabe: die, die der Aufbau nennt, also „u“, wenn Sie das nicht geändert haben.</translation>
    </message>
    <message>
        <source>Left open: the one named “trigger”. Without one, or with “none”, the wind alone places the recording in time.</source>
        <translation>Ohne Angabe: die mit dem Namen „trigger“. Fehlt sie, oder mit „none“, wird die Aufzeichnung allein am Wind ausgerichtet.</translation>
    </message>
    <message>
        <source>For volts. Left open: the campaign&apos;s newest for that wire.</source>
        <translation>Für Volt. Ohne Angabe: die neueste der Kampagne für diesen Draht.</translation>
    </message>
    <message>
        <source>“%1” has no unit, and is taken to be in m/s.</source>
        <translation>„%1“ hat keine Einheit und wird als m/s genommen.</translation>
    </message>
    <message>
        <source>Record the volts of %1, and the reference “%2” in m/s or Pa, under these names.</source>
        <translation>Zeichnen Sie die Spannung von %1 und die Referenz „%2“ in m/s oder Pa unter diesen Namen auf.</translation>
    </message>
    <message>
        <source>If the controller can put out the table&apos;s trigger, record that as “%1”; the timing is then exact.</source>
        <translation>Kann die Steuerung den Trigger der Tabelle ausgeben, zeichnen Sie ihn als „%1“ auf; die Zeiten sind dann genau.</translation>
    </message>
    <message>
        <source>Sample at 1 kHz or more. Further channels are kept with the run.</source>
        <translation>Tasten Sie mit mindestens 1 kHz ab. Weitere Kanäle bleiben beim Lauf.</translation>
    </message>
    <message>
        <source>Load %1 into the grid&apos;s controller, to be played at %2.</source>
        <translation>Laden Sie %1 in die Steuerung des Gitters, zum Abspielen mit %2.</translation>
    </message>
    <message>
        <source>Begin with the grid open and the fan off. The table takes the fan up to %1 of its full speed, and down again.</source>
        <translation>Beginnen Sie mit offenem Gitter und stehendem Gebläse. Die Tabelle fährt das Gebläse bis auf %1 seiner vollen Drehzahl hoch und wieder herunter.</translation>
    </message>
    <message>
        <source>Begin with the grid open. Set the fan to %1 of its full speed, and leave it there.</source>
        <translation>Beginnen Sie mit offenem Gitter. Stellen Sie das Gebläse auf %1 seiner vollen Drehzahl und lassen Sie es so.</translation>
    </message>
    <message>
        <source>Start the recorder, and then the table. Record until the table has ended, which takes %1.</source>
        <translation>Starten Sie den Rekorder und dann die Tabelle. Zeichnen Sie bis zum Ende der Tabelle auf; das dauert %1.</translation>
    </message>
    <message>
        <source>Drop the recording on Gustbench&apos;s window, or give it to “gustbench-cli accept”.</source>
        <translation>Ziehen Sie die Aufzeichnung auf das Fenster von Gustbench, oder geben Sie sie an „gustbench-cli accept“.</translation>
    </message>
    <message>
        <source>Table %1: %2 (%3)</source>
        <translation>Tabelle %1: %2 (%3)</translation>
    </message>
    <message>
        <source>The flaps shake for some seconds near both ends. These marks tie the recording to this table.</source>
        <translation>Nahe beiden Enden schwingen die Flügel einige Sekunden lang. Diese Marken binden die Aufzeichnung an diese Tabelle.</translation>
    </message>
    <message>
        <source>%1: the table&apos;s protocol is damaged.</source>
        <translation>%1: Das Protokoll der Tabelle ist beschädigt.</translation>
    </message>
    <message>
        <source>The description of the table is incomplete.</source>
        <translation>Die Beschreibung der Tabelle ist unvollständig.</translation>
    </message>
    <message>
        <source>An experiment of the kind “%1” needs a newer Gustbench.</source>
        <translation>Ein Experiment der Art „%1“ braucht ein neueres Gustbench.</translation>
    </message>
    <message>
        <source>No recording has been accepted for “%1” yet, so there is nothing to take back.</source>
        <translation>Für „%1“ wurde noch keine Aufzeichnung übernommen, also gibt es nichts zurückzunehmen.</translation>
    </message>
    <message>
        <source>This rig replays a file, whose wind does not follow the grid or the fan, so nothing can be calibrated or learned on it.</source>
        <translation>Dieser Aufbau spielt eine Datei ab, deren Wind weder dem Gitter noch dem Gebläse folgt; darauf lässt sich nichts kalibrieren oder lernen.</translation>
    </message>
    <message>
        <source>%1: this is not the record of an experiment.</source>
        <translation>%1: Dies ist nicht der Verlauf eines Experiments.</translation>
    </message>
    <message>
        <source>%1 Abandon the experiment to go on without it.</source>
        <translation>%1 Geben Sie das Experiment auf, um ohne es weiterzumachen.</translation>
    </message>
    <message>
        <source>The reference “%1” must be in m/s or Pa. If the file does not tell its unit, give the units when you open it.</source>
        <translation>Die Referenz „%1“ muss in m/s oder Pa vorliegen. Nennt die Datei ihre Einheit nicht, geben Sie die Einheiten beim Öffnen an.</translation>
    </message>
    <message>
        <source>A stored round of learning is incomplete.</source>
        <translation>Eine gespeicherte Lernrunde ist unvollständig.</translation>
    </message>
    <message>
        <source>It has reached the noise: turbulence alone leaves %1 in the mean of so many repetitions.</source>
        <translation>Das Rauschen ist erreicht: Allein die Turbulenz hinterlässt %1 im Mittel so vieler Wiederholungen.</translation>
    </message>
    <message>
        <source>No correction was clearly better than the first round, so that is kept.</source>
        <translation>Keine Korrektur war deutlich besser als die erste Runde, daher bleibt diese.</translation>
    </message>
    <message>
        <source>Learning “%1”</source>
        <translation>Lernen von „%1“</translation>
    </message>
    <message>
        <source>%1: this run was added from a data file, and has no protocol to repeat.</source>
        <translation>%1: Dieser Lauf wurde aus einer Datendatei hinzugefügt und hat kein Protokoll zum Wiederholen.</translation>
    </message>
    <message>
        <source>The table of “%1” was not written whole. Abandon it, and ask for the run again.</source>
        <translation>Die Tabelle von „%1“ wurde nicht vollständig geschrieben. Geben Sie sie auf und fordern Sie den Lauf erneut an.</translation>
    </message>
    <message>
        <source>Give either the table&apos;s one fan speed or its column of fan speeds, and not both.</source>
        <translation>Geben Sie entweder die eine Gebläsedrehzahl der Tabelle an oder ihre Spalte der Drehzahlen, nicht beides.</translation>
    </message>
    <message>
        <source>The table has no column named “fan”. Give the fan speed at which it was measured, or its column of fan speeds.</source>
        <translation>Die Tabelle hat keine Spalte namens „fan“. Geben Sie die Gebläsedrehzahl an, bei der sie gemessen wurde, oder ihre Spalte der Drehzahlen.</translation>
    </message>
    <message>
        <source>Left open: the column named “fan”, if there is one.</source>
        <translation>Ohne Angabe: die Spalte namens „fan“, falls es eine gibt.</translation>
    </message>
    <message>
        <source>Choose the file that holds the table.</source>
        <translation>Wählen Sie die Datei, die die Tabelle enthält.</translation>
    </message>
    <message>
        <source>Runs are recorded into a campaign. Open one, or make a new one.</source>
        <translation>Läufe werden in einer Kampagne aufgezeichnet. Öffnen Sie eine oder legen Sie eine neue an.</translation>
    </message>
    <message>
        <source>“%1” has no sample rate, and is left out.</source>
        <translation>„%1“ hat keine Abtastrate und wird ausgelassen.</translation>
    </message>
    <message>
        <source>It was read from a file.</source>
        <translation>Er wurde aus einer Datei gelesen.</translation>
    </message>
    <message>
        <source>%1: its channels lie too far apart in time to make one run.</source>
        <translation>%1: Die Kanäle liegen zeitlich zu weit auseinander für einen Lauf.</translation>
    </message>
    <message>
        <source>One repetition of the wind to learn</source>
        <translation>Eine Wiederholung des zu lernenden Windes</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Kalibrierung</translation>
    </message>
    <message>
        <source>Learning</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>%1 holds a rig with devices, which is not replaced. Choose another campaign folder for this tunnel.</source>
        <translation>%1 enthält einen Aufbau mit Geräten, der nicht ersetzt wird. Wählen Sie für diesen Windkanal einen anderen Kampagnenordner.</translation>
    </message>
    <message>
        <source>As the IEC standard has it: from the gust&apos;s dips to its peak.</source>
        <translation>Wie in der IEC-Norm: von den Senken der Böe bis zu ihrer Spitze.</translation>
    </message>
    <message>
        <source>Of the whole gust, with the dips before and after its peak.</source>
        <translation>Der ganzen Böe, mit den Senken vor und nach ihrer Spitze.</translation>
    </message>
    <message>
        <source>there is no such object</source>
        <translation>dieses Objekt gibt es nicht</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>es ist schreibgeschützt</translation>
    </message>
    <message>
        <source>it cannot be mapped</source>
        <translation>es lässt sich nicht mappen</translation>
    </message>
    <message>
        <source>the length is wrong</source>
        <translation>die Länge ist falsch</translation>
    </message>
    <message>
        <source>the value is out of range</source>
        <translation>der Wert liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>abort code %1</source>
        <translation>Abbruchcode %1</translation>
    </message>
    <message>
        <source>the adapter does not send its frames.</source>
        <translation>der Adapter sendet seine Frames nicht.</translation>
    </message>
    <message>
        <source>the adapter has gone bus-off. Check the wiring, the termination and the bit rate.</source>
        <translation>der Adapter ist im Zustand Bus-off. Prüfen Sie Verkabelung, Abschlusswiderstände und Bitrate.</translation>
    </message>
    <message>
        <source>%1 reports that its homing has failed.</source>
        <translation>%1 meldet, dass das Referenzieren fehlgeschlagen ist.</translation>
    </message>
    <message>
        <source>%1 of the drives cannot watch this computer (object 0x1016), and would not notice if it died. The first: %2.</source>
        <translation>Bei %1 der Antriebe fehlt die Überwachung dieses Rechners (Objekt 0x1016); sein Ausfall bliebe dort unbemerkt. Der erste: %2.</translation>
    </message>
    <message>
        <source>%1 stays in mode %2 instead of %3.</source>
        <translation>%1 bleibt in der Betriebsart %2 statt %3.</translation>
    </message>
    <message>
        <source>Set the SYNC period</source>
        <translation>SYNC-Periode setzen</translation>
    </message>
    <message>
        <source>For drives that need it. Some then drop out when one SYNC is half a period late.</source>
        <translation>Für Antriebe, die sie brauchen. Manche fallen dann aus, wenn ein SYNC eine halbe Periode zu spät kommt.</translation>
    </message>
    <message>
        <source>35 or 37 takes the present position for home.</source>
        <translation>35 oder 37 nimmt die jetzige Position als Referenz.</translation>
    </message>
    <message>
        <source>A drive that lacks object 0x1016 has no watchdog, and would not notice if the computer died. Testing the connection names such drives, as does the run.</source>
        <translation>Ein Antrieb ohne das Objekt 0x1016 hat keinen Watchdog und würde einen Ausfall des Rechners nicht bemerken. Der Verbindungstest und der Lauf nennen solche Antriebe.</translation>
    </message>
    <message>
        <source>another program is using this device.</source>
        <translation>ein anderes Programm benutzt dieses Gerät.</translation>
    </message>
    <message>
        <source>another program is using this device: process %1 of the user %2, “%3”.</source>
        <translation>ein anderes Programm benutzt dieses Gerät: Prozess %1 des Benutzers %2, „%3“.</translation>
    </message>
    <message>
        <source>the device cannot be locked. %1</source>
        <translation>das Gerät lässt sich nicht sperren. %1</translation>
    </message>
    <message>
        <source>The speed has left its set point of %1.</source>
        <translation>Die Drehzahl hat ihren Sollwert von %1 verlassen.</translation>
    </message>
    <message>
        <source>The speed has left its set point of %1: the drive reports %2.</source>
        <translation>Die Drehzahl hat ihren Sollwert von %1 verlassen: Der Antrieb meldet %2.</translation>
    </message>
    <message>
        <source>Tolerance of the speed</source>
        <translation>Toleranz der Drehzahl</translation>
    </message>
    <message>
        <source>As a fraction of full speed. A run warns when the drive reports a speed further from its set point.</source>
        <translation>Als Anteil der vollen Drehzahl. Ein Lauf warnt, wenn die gemeldete Drehzahl weiter vom Sollwert abweicht.</translation>
    </message>
    <message>
        <source>Time allowed beyond that tolerance</source>
        <translation>Erlaubte Zeit außerhalb der Toleranz</translation>
    </message>
    <message>
        <source>The line is active when low</source>
        <translation>Die Leitung ist low-aktiv</translation>
    </message>
    <message>
        <source>Safer where the line idles high, as a LabJack&apos;s does after power-up.</source>
        <translation>Sicherer, wenn die Leitung in Ruhe high ist, wie beim LabJack nach dem Einschalten.</translation>
    </message>
    <message>
        <source>The drive reports nothing, so a stop is confirmed only as far as the output, and local control goes unnoticed.</source>
        <translation>Der Antrieb meldet nichts. Ein Stopp ist daher nur bis zum Ausgang bestätigt, und eine Vor-Ort-Steuerung bleibt unbemerkt.</translation>
    </message>
    <message>
        <source>A high line means “play”, and many lines idle high after power-up, as a LabJack&apos;s do. Fit a pull-down resistor, or use “active_low”.</source>
        <translation>High bedeutet „abspielen“, und viele Leitungen sind nach dem Einschalten high, so auch beim LabJack. Bauen Sie einen Pull-down-Widerstand ein oder verwenden Sie „active_low“.</translation>
    </message>
    <message>
        <source>After so long a silence the T7 sets the DAC to 0 V. 0 leaves its watchdog as it is.</source>
        <translation>Nach so langer Stille setzt der T7 den DAC auf 0 V. 0 lässt seinen Watchdog, wie er ist.</translation>
    </message>
    <message>
        <source>LabJack error %1.</source>
        <translation>LabJack-Fehler %1.</translation>
    </message>
    <message>
        <source>%1: the firmware is %2, and streaming needs %3 or newer.</source>
        <translation>%1: Die Firmware ist %2, das Streaming braucht aber mindestens %3.</translation>
    </message>
    <message>
        <source>Status bits in remote control</source>
        <translation>Statusbits bei Fernsteuerung</translation>
    </message>
    <message>
        <source>The drive still reports that it is running. %1</source>
        <translation>Der Antrieb meldet noch immer, dass er läuft. %1</translation>
    </message>
    <message>
        <source>The drive is in local control, and ignores this computer. Switch it to remote control at its keypad. %1</source>
        <translation>Der Antrieb wird vor Ort gesteuert und ignoriert diesen Rechner. Stellen Sie ihn am Bedienfeld auf Fernsteuerung. %1</translation>
    </message>
    <message>
        <source>Wait for the drive to slow down</source>
        <translation>Warten auf das Abbremsen</translation>
    </message>
    <message>
        <source>How long after a stop it may report that it is running, without its speed falling.</source>
        <translation>Wie lange er nach einem Stopp melden darf, dass er läuft, ohne dass seine Drehzahl sinkt.</translation>
    </message>
    <message>
        <source>Without “running_bits” or “actual_register”, a stop that the drive ignores goes unnoticed.</source>
        <translation>Ohne „running_bits“ oder „actual_register“ bleibt es unbemerkt, wenn der Antrieb einen Stopp ignoriert.</translation>
    </message>
    <message>
        <source>Without “remote_bits”, local control goes unnoticed.</source>
        <translation>Ohne „remote_bits“ bleibt eine Vor-Ort-Steuerung unbemerkt.</translation>
    </message>
    <message>
        <source>Repeats of a request</source>
        <translation>Wiederholungen einer Anfrage</translation>
    </message>
    <message>
        <source>When its reply is missing or spoilt, or the device is busy.</source>
        <translation>Wenn ihre Antwort fehlt oder gestört ist oder das Gerät beschäftigt ist.</translation>
    </message>
    <message>
        <source>Time to keep trying a stop</source>
        <translation>Dauer der Stoppversuche</translation>
    </message>
    <message>
        <source>On the command line. The window goes on until you give up.</source>
        <translation>Auf der Kommandozeile. Das Fenster versucht es weiter, bis Sie aufgeben.</translation>
    </message>
    <message>
        <source>the drive has not taken its new home.</source>
        <translation>der Antrieb hat seine neue Referenz nicht übernommen.</translation>
    </message>
    <message>
        <source>Command that ends a jog</source>
        <translation>Befehl zum Beenden des Tippbetriebs</translation>
    </message>
    <message>
        <source>After SJ, some drives jog on when their next move has ended.</source>
        <translation>Nach SJ drehen manche Antriebe weiter, sobald ihre nächste Fahrt beendet ist.</translation>
    </message>
    <message>
        <source>Measure the link on connecting</source>
        <translation>Verbindung beim Verbinden messen</translation>
    </message>
    <message>
        <source>Its delay, such as a USB adapter&apos;s, then counts against its capacity.</source>
        <translation>Ihre Verzögerung, etwa die eines USB-Adapters, mindert dann ihre Kapazität.</translation>
    </message>
    <message>
        <source>Encoder counts in a turn</source>
        <translation>Geberinkremente je Umdrehung</translation>
    </message>
    <message>
        <source>For a servo, which reports its position in these and not in steps.</source>
        <translation>Für einen Servo, der seine Position darin meldet und nicht in Schritten.</translation>
    </message>
    <message>
        <source>Require homing after power-up</source>
        <translation>Nach dem Einschalten Referenzieren verlangen</translation>
    </message>
    <message>
        <source>A drive counts from wherever it was switched on.</source>
        <translation>Ein Antrieb zählt ab der Stelle, an der er eingeschaltet wurde.</translation>
    </message>
    <message>
        <source>Register that marks a homed drive</source>
        <translation>Register für die Marke „referenziert“</translation>
    </message>
    <message>
        <source>A user register that no program in the drive uses.</source>
        <translation>Ein Benutzerregister, das kein Programm im Antrieb verwendet.</translation>
    </message>
    <message>
        <source>%1 has not been homed since its drive was switched on. In the Rig workspace, jog the shafts until they are open, and home them (“requires_homing”).</source>
        <translation>%1 wurde seit dem Einschalten des Antriebs nicht referenziert. Drehen Sie die Wellen im Arbeitsbereich Aufbau, bis sie offen sind, und referenzieren Sie sie („requires_homing“).</translation>
    </message>
    <message>
        <source>The drive has not been homed since it was switched on. Bring the carriage to its home, and declare that in the Rig workspace (“requires_homing”).</source>
        <translation>Der Antrieb wurde seit dem Einschalten nicht referenziert. Bringen Sie den Schlitten an seine Referenzposition und referenzieren Sie ihn im Arbeitsbereich Aufbau („requires_homing“).</translation>
    </message>
    <message>
        <source>This rig&apos;s probes are simulated, so nothing can be calibrated or learned on it.</source>
        <translation>Die Sonden dieses Aufbaus sind simuliert, daher lässt sich damit nichts kalibrieren oder lernen.</translation>
    </message>
    <message>
        <source>A real fan or grid may not take its set points from a simulated or replayed wind. Use a real acquisition, or a recipe that states the angles and the fan&apos;s speed.</source>
        <translation>Ein echtes Gebläse oder Gitter darf seine Sollwerte nicht aus einem simulierten oder abgespielten Wind beziehen. Verwenden Sie eine echte Erfassung oder ein Rezept, das die Winkel und die Drehzahl des Gebläses angibt.</translation>
    </message>
    <message>
        <source>The greatest rotor speed (“safety.max_rotor_speed”) would watch a simulated or replayed rotor, and guard nothing. Use a real acquisition, or remove the limit.</source>
        <translation>Die größte Rotordrehzahl („safety.max_rotor_speed“) würde einen simulierten oder abgespielten Rotor überwachen und nichts schützen. Verwenden Sie eine echte Erfassung oder entfernen Sie die Grenze.</translation>
    </message>
    <message>
        <source>%1: the stop was confirmed only after %2. %3</source>
        <translation>%1: Der Stopp wurde erst nach %2 bestätigt. %3</translation>
    </message>
    <message>
        <source>%1: the stop is not confirmed yet, and is being tried again. %2</source>
        <translation>%1: Der Stopp ist noch nicht bestätigt und wird erneut versucht. %2</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>m/s or V</source>
        <translation>m/s oder V</translation>
    </message>
    <message>
        <source>%1: the file is damaged or was changed: its checksum is wrong. If you have changed it on purpose, remove its key “checksum”.</source>
        <translation>%1: Die Datei ist beschädigt oder wurde geändert: Ihre Prüfsumme stimmt nicht. Haben Sie sie absichtlich geändert, entfernen Sie ihren Schlüssel „checksum“.</translation>
    </message>
    <message>
        <source>this is a folder</source>
        <translation>das ist ein Ordner</translation>
    </message>
    <message>
        <source>this is not an ordinary file</source>
        <translation>das ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>At %1 the multisine would last %2, and %3 are allowed. Raise the fan&apos;s speed, or measure fewer periods.</source>
        <translation>Bei %1 würde der Multisinus %2 dauern; erlaubt sind %3. Erhöhen Sie die Drehzahl des Gebläses, oder messen Sie weniger Perioden.</translation>
    </message>
    <message>
        <source>is damaged or was changed: its checksum is wrong. If you have changed it on purpose, remove its key “checksum”</source>
        <translation>ist beschädigt oder wurde geändert: Die Prüfsumme stimmt nicht. Haben Sie es absichtlich geändert, entfernen Sie den Schlüssel „checksum“</translation>
    </message>
    <message>
        <source>The run&apos;s place in %1 was moved or deleted while it was recorded. Its data are in %2.</source>
        <translation>Der Ort des Laufs in %1 wurde während der Aufzeichnung verschoben oder gelöscht. Seine Daten liegen in %2.</translation>
    </message>
    <message>
        <source>The run&apos;s journal has been deleted, and its data could not be saved elsewhere. %1</source>
        <translation>Das Journal des Laufs wurde gelöscht, und seine Daten ließen sich nicht anderswo speichern. %1</translation>
    </message>
    <message>
        <source>This measurement would need %1 of memory, and %2 are allowed. Make it shorter.</source>
        <translation>Diese Messung bräuchte %1 Arbeitsspeicher; erlaubt sind %2. Kürzen Sie sie.</translation>
    </message>
    <message>
        <source>The queue has halted after the run %1.</source>
        <translation>Die Warteschlange hat nach dem Lauf %1 angehalten.</translation>
    </message>
    <message>
        <source>%1: a full disk has cut this calibration off. The one before it is used, if there is one.</source>
        <translation>%1: Ein voller Datenträger hat diese Kalibrierung abgeschnitten. Die vorige wird verwendet, falls es eine gibt.</translation>
    </message>
    <message>
        <source>%1: a full disk has emptied campaign.json, so the campaign is now named after its folder.</source>
        <translation>%1: Ein voller Datenträger hat campaign.json geleert; die Kampagne heißt jetzt wie ihr Ordner.</translation>
    </message>
    <message>
        <source>%1: the campaign has been moved or deleted.</source>
        <translation>%1: Die Kampagne wurde verschoben oder gelöscht.</translation>
    </message>
    <message>
        <source>%1: the journal gave no sample. It ends, or is damaged, before the first.</source>
        <translation>%1: Das Journal ergab keinen Messwert. Es endet vor dem ersten oder ist davor beschädigt.</translation>
    </message>
    <message>
        <source>The report could not be drawn.</source>
        <translation>Der Bericht ließ sich nicht zeichnen.</translation>
    </message>
    <message>
        <source>This protocol was designed from simulated calibrations, so a real fan or grid may not play it. Run its recipe with this rig&apos;s own calibrations.</source>
        <translation>Dieses Protokoll wurde mit simulierten Kalibrierungen entworfen, daher darf ein echtes Gebläse oder Gitter es nicht abspielen. Starten Sie sein Rezept mit den Kalibrierungen dieses Aufbaus.</translation>
    </message>
    <message numerus="yes">
        <source>%1: up to %n table(s) to play, in about %2 of the tunnel&apos;s time.</source>
        <translation>
            <numerusform>%1: höchstens %n Tabelle abzuspielen, in etwa %2 Windkanalzeit.</numerusform>
            <numerusform>%1: bis zu %n Tabellen abzuspielen, in etwa %2 Windkanalzeit.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: up to %n run(s) to play, in about %2 of the tunnel&apos;s time.</source>
        <translation>
            <numerusform>%1: höchstens %n Lauf abzuspielen, in etwa %2 Windkanalzeit.</numerusform>
            <numerusform>%1: bis zu %n Läufe abzuspielen, in etwa %2 Windkanalzeit.</numerusform>
        </translation>
    </message>
    <message>
        <source>Record the wind %1 behind the grid, on the centre line, as the column “%2” in m/s. A calibrated hot-wire&apos;s volts will do too, if the file gives their unit, as in “%2 [V]”.</source>
        <translation>Zeichnen Sie den Wind %1 hinter dem Gitter auf der Mittellinie als Spalte „%2“ in m/s auf. Die Spannung eines kalibrierten Hitzdrahts geht auch, wenn die Datei ihre Einheit nennt, wie in „%2 [V]“.</translation>
    </message>
    <message>
        <source>This recipe was learned on the simulated tunnel, so a real fan or grid may not play it. Remove “learned”, and learn it on this rig.</source>
        <translation>Dieses Rezept wurde am simulierten Windkanal gelernt, daher darf ein echtes Gebläse oder Gitter es nicht abspielen. Entfernen Sie „learned“, und lernen Sie es an diesem Aufbau.</translation>
    </message>
    <message>
        <source>“%1” reaches %2, which is no wind. If that number stands for a missing sample, say so (--missing); else check the column&apos;s unit.</source>
        <translation>„%1“ erreicht %2, und das ist kein Wind. Steht diese Zahl für einen fehlenden Messwert, geben Sie das an (--missing); prüfen Sie sonst die Einheit der Spalte.</translation>
    </message>
    <message>
        <source>The report&apos;s name must end in .txt.</source>
        <translation>Der Name des Berichts muss auf .txt enden.</translation>
    </message>
    <message>
        <source>Save a report for support: the versions, the rig and the latest faults of devices.</source>
        <translation>Einen Bericht für den Support speichern: die Versionen, den Aufbau und die letzten Störungen von Geräten.</translation>
    </message>
    <message>
        <source>%1: %2: passed</source>
        <translation>%1: %2: bestanden</translation>
    </message>
    <message>
        <source>%1: %2: FAILED</source>
        <translation>%1: %2: NICHT BESTANDEN</translation>
    </message>
    <message>
        <source>%1: no device has the driver “program” or “program-tcp”.</source>
        <translation>%1: Kein Gerät hat den Treiber „program“ oder „program-tcp“.</translation>
    </message>
    <message>
        <source>A drive&apos;s stop and watchdog are checked only with --arm.</source>
        <translation>Stopp und Watchdog eines Antriebs werden nur mit --arm geprüft.</translation>
    </message>
    <message>
        <source>Start or reach a rig&apos;s own device programs, and check their replies.</source>
        <translation>Die eigenen Geräteprogramme eines Aufbaus starten oder erreichen und ihre Antworten prüfen.</translation>
    </message>
    <message>
        <source>the program cannot be started. %1</source>
        <translation>Das Programm lässt sich nicht starten. %1</translation>
    </message>
    <message>
        <source>the program has ended.</source>
        <translation>Das Programm hat sich beendet.</translation>
    </message>
    <message>
        <source>the program has ended. It last wrote: %1</source>
        <translation>Das Programm hat sich beendet. Zuletzt schrieb es: %1</translation>
    </message>
    <message>
        <source>the program must answer an unknown request with an error.</source>
        <translation>Das Programm muss eine unbekannte Anfrage mit einem Fehler beantworten.</translation>
    </message>
    <message>
        <source>It greets</source>
        <translation>Es grüßt</translation>
    </message>
    <message>
        <source>It refuses an unknown request</source>
        <translation>Es lehnt eine unbekannte Anfrage ab</translation>
    </message>
    <message>
        <source>It sends samples</source>
        <translation>Es sendet Messwerte</translation>
    </message>
    <message>
        <source>It reports its status</source>
        <translation>Es meldet seinen Zustand</translation>
    </message>
    <message>
        <source>It confirms a stop</source>
        <translation>Es bestätigt einen Stopp</translation>
    </message>
    <message>
        <source>It notices silence</source>
        <translation>Es bemerkt Schweigen</translation>
    </message>
    <message>
        <source>the program goes on after a silence longer than “watchdog_s”.</source>
        <translation>Das Programm macht nach einem Schweigen weiter, das länger als „watchdog_s“ war.</translation>
    </message>
    <message>
        <source>must last at least two updates</source>
        <translation>muss mindestens zwei Aktualisierungen dauern</translation>
    </message>
    <message>
        <source>Connecting starts the program “%1”, with your rights.</source>
        <translation>Das Verbinden startet das Programm „%1“ mit Ihren Rechten.</translation>
    </message>
    <message>
        <source>If the device&apos;s program or its computer dies, the device may keep moving, unless it has a watchdog of its own.</source>
        <translation>Fällt das Programm des Geräts oder sein Rechner aus, kann sich das Gerät weiter bewegen, sofern es keinen eigenen Watchdog hat.</translation>
    </message>
    <message>
        <source>Own program, started on connecting</source>
        <translation>Eigenes Programm, startet beim Verbinden</translation>
    </message>
    <message>
        <source>Own program, TCP</source>
        <translation>Eigenes Programm, TCP</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Every connection starts it with your rights, also before arming.</source>
        <translation>Jede Verbindung startet es mit Ihren Rechten, auch vor der Freigabe.</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>Interpreter</translation>
    </message>
    <message>
        <source>Without one, python3 runs a .py file, and any other file runs by itself.</source>
        <translation>Ohne Angabe führt python3 eine .py-Datei aus, und jede andere Datei läuft selbst.</translation>
    </message>
    <message>
        <source>Wait for the greeting</source>
        <translation>Warten auf die Begrüßung</translation>
    </message>
    <message>
        <source>Silence after which the program stops the device</source>
        <translation>Schweigen, nach dem das Programm das Gerät stoppt</translation>
    </message>
    <message>
        <source>No program is set (“program”).</source>
        <translation>Es ist kein Programm eingestellt („program“).</translation>
    </message>
    <message>
        <source>there is no such program.</source>
        <translation>Dieses Programm gibt es nicht.</translation>
    </message>
    <message>
        <source>the program must greet with the role “%1” and the protocol %2, not with “%3” and %4.</source>
        <translation>Das Programm muss mit der Rolle „%1“ und dem Protokoll %2 grüßen, nicht mit „%3“ und %4.</translation>
    </message>
    <message>
        <source>no reply to “%1” within %2.</source>
        <translation>Keine Antwort auf „%1“ innerhalb von %2.</translation>
    </message>
    <message>
        <source>“%1” has failed: %2</source>
        <translation>„%1“ ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>the program sends more than it was asked for.</source>
        <translation>Das Programm sendet mehr, als verlangt war.</translation>
    </message>
    <message>
        <source>this is no reply to “%1”: %2</source>
        <translation>Das ist keine Antwort auf „%1“: %2</translation>
    </message>
    <message>
        <source>the program still reports that the device is running.</source>
        <translation>Das Programm meldet noch immer, dass das Gerät läuft.</translation>
    </message>
    <message>
        <source>the reply to “%1” has no valid “%2”.</source>
        <translation>Die Antwort auf „%1“ enthält kein gültiges „%2“.</translation>
    </message>
    <message>
        <source>the program sends more samples than %1 gives.</source>
        <translation>Das Programm sendet mehr Messwerte, als %1 ergibt.</translation>
    </message>
    <message>
        <source>the program sends fewer samples than %1 gives (“max_delay_s”).</source>
        <translation>Das Programm sendet weniger Messwerte, als %1 ergibt („max_delay_s“).</translation>
    </message>
    <message>
        <source>Longest delay of the samples</source>
        <translation>Längste Verzögerung der Messwerte</translation>
    </message>
    <message>
        <source>the program reports %1 angles, but the rig has %2 shafts.</source>
        <translation>Das Programm meldet %1 Winkel, aber der Aufbau hat %2 Wellen.</translation>
    </message>
    <message>
        <source>Tolerance of the position</source>
        <translation>Toleranz der Position</translation>
    </message>
    <message>
        <source>Gustbench asks for no motion, but cannot know what else a program does. Go on?</source>
        <translation>Gustbench verlangt keine Bewegung, kann aber nicht wissen, was ein Programm sonst tut. Fortfahren?</translation>
    </message>
    <message>
        <source>Start programs</source>
        <translation>Programme starten</translation>
    </message>
    <message>
        <source>“%1” does not fit the size of the data beside it.</source>
        <translation>„%1“ passt nicht zur Größe der Daten daneben.</translation>
    </message>
    <message>
        <source>“%1” holds whole numbers, and “%2” beside it is not applied to them. They may be unscaled counts.</source>
        <translation>„%1“ enthält ganze Zahlen, und „%2“ daneben wird nicht auf sie angewendet. Es können unskalierte Rohwerte sein.</translation>
    </message>
    <message>
        <source>“%1” is taken as one code for a missing value, and the file does not hold it. If these are two codes, put a semicolon between them.</source>
        <translation>„%1“ gilt als ein einziger Code für einen fehlenden Wert, und die Datei enthält ihn nicht. Sind es zwei Codes, setzen Sie ein Semikolon dazwischen.</translation>
    </message>
    <message>
        <source>line %1: a second header begins, with other columns or units. Split the file there.</source>
        <translation>Zeile %1: Ein zweiter Kopf beginnt, mit anderen Spalten oder Einheiten. Teilen Sie die Datei dort.</translation>
    </message>
    <message>
        <source>A pulse came more than %1 late. The run&apos;s events say which.</source>
        <translation>Ein Puls kam mehr als %1 zu spät. Die Ereignisse des Laufs nennen ihn.</translation>
    </message>
    <message>
        <source>Warn of a pulse that is later than</source>
        <translation>Warnen ab einer Verspätung von</translation>
    </message>
    <message>
        <source>If the computer dies during a pulse, the line stays active.</source>
        <translation>Fällt der Rechner während eines Pulses aus, bleibt die Leitung aktiv.</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Pulsdauer</translation>
    </message>
    <message>
        <source>Also pulse when the protocol starts</source>
        <translation>Auch zu Beginn des Protokolls pulsen</translation>
    </message>
    <message>
        <source>Otherwise only gusts, steps, parts and repetitions get a pulse.</source>
        <translation>Sonst erhalten nur Böen, Sprünge, Teile und Wiederholungen einen Puls.</translation>
    </message>
    <message>
        <source>The marks at %1 and %2 are too close for pulses of %3 (“pulse_s”).</source>
        <translation>Die Marken bei %1 und %2 liegen für Pulse von %3 zu dicht („pulse_s“).</translation>
    </message>
    <message>
        <source>Source “%1”</source>
        <translation>Quelle „%1“</translation>
    </message>
    <message>
        <source>Trigger output</source>
        <translation>Triggerausgang</translation>
    </message>
    <message>
        <source>LabJack line</source>
        <translation>LabJack-Leitung</translation>
    </message>
    <message>
        <source>NI line</source>
        <translation>NI-Leitung</translation>
    </message>
    <message>
        <source>the line has not followed.</source>
        <translation>die Leitung ist nicht gefolgt.</translation>
    </message>
    <message>
        <source>cannot be used beside an offline grid, because such a rig has no devices. Leave it out</source>
        <translation>ist neben einem Offline-Gitter nicht möglich, weil ein solcher Aufbau keine Geräte hat. Lassen Sie es weg</translation>
    </message>
    <message>
        <source>must be an object with a “driver”</source>
        <translation>muss ein Objekt mit „driver“ sein</translation>
    </message>
    <message>
        <source>it needs a name.</source>
        <translation>Sie braucht einen Namen.</translation>
    </message>
    <message>
        <source>another source has this name.</source>
        <translation>Eine andere Quelle hat diesen Namen.</translation>
    </message>
    <message>
        <source>this device is in use already (%1). List all its channels there.</source>
        <translation>Dieses Gerät wird schon verwendet (%1). Tragen Sie alle seine Kanäle dort ein.</translation>
    </message>
    <message>
        <source>it cannot be placed on the run&apos;s clock, because the computer does not see a start trigger. Start all acquisitions by the same edge, or none.</source>
        <translation>Sie lässt sich nicht auf die Uhr des Laufs legen, weil der Rechner einen Starttrigger nicht sieht. Starten Sie alle Erfassungen mit derselben Flanke oder keine.</translation>
    </message>
    <message>
        <source>this line starts the grid. Choose another.</source>
        <translation>Diese Leitung startet das Gitter. Wählen Sie eine andere.</translation>
    </message>
    <message>
        <source>hot-wires and the wind “%1” belong to the main acquisition.</source>
        <translation>Hitzdrähte und der Wind „%1“ gehören zur Haupterfassung.</translation>
    </message>
    <message>
        <source>the channel “%1” exists already (%2). Give one of the two another name.</source>
        <translation>Den Kanal „%1“ gibt es schon (%2). Geben Sie einem der beiden einen anderen Namen.</translation>
    </message>
    <message>
        <source>Start of the channels&apos; names</source>
        <translation>Anfang der Kanalnamen</translation>
    </message>
    <message>
        <source>It logs the simulated turbine&apos;s “power”, “rotor_speed” and “torque”.</source>
        <translation>Sie zeichnet „power“, „rotor_speed“ und „torque“ der simulierten Anlage auf.</translation>
    </message>
    <message>
        <source>Further sources on the run&apos;s clock</source>
        <translation>Weitere Quellen auf der Uhr des Laufs</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Zugeordnet durch</translation>
    </message>
    <message>
        <source>First sample (ms)</source>
        <translation>Erster Messwert (ms)</translation>
    </message>
    <message>
        <source>Uncertainty (ms)</source>
        <translation>Unsicherheit (ms)</translation>
    </message>
    <message>
        <source>Clock drift (ppm)</source>
        <translation>Gangabweichung (ppm)</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>simulation or replay</source>
        <translation>Simulation oder Wiedergabe</translation>
    </message>
    <message>
        <source>a shared start trigger</source>
        <translation>gemeinsamen Starttrigger</translation>
    </message>
    <message>
        <source>the computer&apos;s clock</source>
        <translation>Uhr des Rechners</translation>
    </message>
    <message>
        <source>%1: it began %2 after time 0, and has no samples before that.</source>
        <translation>%1: Sie begann %2 nach der Zeit 0 und hat davor keine Messwerte.</translation>
    </message>
    <message>
        <source>The clock of the source “%1” has drifted by about %2 against the run&apos;s. Its samples are not corrected for that.</source>
        <translation>Die Uhr der Quelle „%1“ ist um etwa %2 von der des Laufs abgewichen. Ihre Messwerte sind nicht darum korrigiert.</translation>
    </message>
    <message>
        <source>%1: %2 ± %3 ms late</source>
        <translation>%1: %2 ± %3 ms zu spät</translation>
    </message>
    <message>
        <source>%1: its program says that it is simulated, so nothing can be calibrated or learned with it. To rehearse, choose the driver “simulated”.</source>
        <translation>%1: Das Programm meldet, dass es simuliert ist; damit lässt sich nichts kalibrieren oder lernen. Wählen Sie zum Üben den Treiber „simulated“.</translation>
    </message>
    <message>
        <source>The acquisition&apos;s program says that it is simulated, so a real fan or grid may not run beside it. Let it measure, or choose the driver “simulated”.</source>
        <translation>Das Programm der Erfassung meldet, dass es simuliert ist; ein echtes Gebläse oder Gitter darf daneben nicht laufen. Lassen Sie es messen, oder wählen Sie den Treiber „simulated“.</translation>
    </message>
    <message>
        <source>%1: the start trigger has not come within %2 (“silence_s”).</source>
        <translation>%1: Der Starttrigger ist nicht innerhalb von %2 gekommen („silence_s“).</translation>
    </message>
    <message>
        <source>%1: no samples have come for %2.</source>
        <translation>%1: Seit %2 sind keine Messwerte gekommen.</translation>
    </message>
    <message>
        <source>The analysis “%1” pools the runs’ power curves.</source>
        <translation>Die Analyse „%1“ fasst die Leistungskurven der Läufe zusammen.</translation>
    </message>
    <message>
        <source>A power curve needs the channels “%1” and “power”.</source>
        <translation>Eine Leistungskurve braucht die Kanäle „%1“ und „power“.</translation>
    </message>
    <message>
        <source>Channels taken by default: %1</source>
        <translation>Standardmäßig gewählte Kanäle: %1</translation>
    </message>
    <message>
        <source>Default: the channel that looks like it.</source>
        <translation>Standard: der Kanal, der danach aussieht.</translation>
    </message>
    <message>
        <source>The forcing. Several probes are averaged. Default: a run’s u, else the wind speed.</source>
        <translation>Die Anregung. Mehrere Sonden werden gemittelt. Standard: das u einer Messung, sonst die Windgeschwindigkeit.</translation>
    </message>
    <message>
        <source>No channel looks like the wind speed, so “%1” is taken. If that is wrong, set --x.</source>
        <translation>Kein Kanal sieht aus wie die Windgeschwindigkeit, daher wird „%1“ genommen. Ist das falsch, setzen Sie --x.</translation>
    </message>
    <message>
        <source>“%1” does not look like a power, but there is no other channel. Set --y to confirm it.</source>
        <translation>„%1“ sieht nicht wie eine Leistung aus, aber es gibt keinen anderen Kanal. Setzen Sie --y, um ihn zu bestätigen.</translation>
    </message>
    <message>
        <source>%1: “%2” cannot stand for two quantities.</source>
        <translation>%1: „%2“ kann nicht für zwei Größen stehen.</translation>
    </message>
    <message>
        <source>Column of the speed</source>
        <translation>Spalte der Geschwindigkeit</translation>
    </message>
    <message>
        <source>Column of the voltage</source>
        <translation>Spalte der Spannung</translation>
    </message>
    <message>
        <source>Column of the temperature</source>
        <translation>Spalte der Temperatur</translation>
    </message>
    <message>
        <source>%1: “%2” would be the speed and “%3” the voltage, but their values look the other way round. Choose with --speed.</source>
        <translation>%1: „%2“ wäre die Geschwindigkeit und „%3“ die Spannung, aber ihre Werte sehen vertauscht aus. Wählen Sie mit --speed.</translation>
    </message>
    <message>
        <source>Column of the yaw angle</source>
        <translation>Spalte des Gierwinkels</translation>
    </message>
    <message>
        <source>%1: the table needs a column of yaw angles and two of voltages.</source>
        <translation>%1: Die Tabelle braucht eine Spalte mit Gierwinkeln und zwei mit Spannungen.</translation>
    </message>
    <message>
        <source>Column of the angle</source>
        <translation>Spalte des Winkels</translation>
    </message>
    <message>
        <source>the wind speed</source>
        <translation>die Windgeschwindigkeit</translation>
    </message>
    <message>
        <source>the power</source>
        <translation>die Leistung</translation>
    </message>
    <message>
        <source>the rotor speed</source>
        <translation>die Rotordrehzahl</translation>
    </message>
    <message>
        <source>the torque</source>
        <translation>das Drehmoment</translation>
    </message>
    <message>
        <source>the voltage</source>
        <translation>die Spannung</translation>
    </message>
    <message>
        <source>the angle</source>
        <translation>der Winkel</translation>
    </message>
    <message>
        <source>%1: several channels could be %2: %3. Choose with %4.</source>
        <translation>%1: Mehrere Kanäle könnten %2 sein: %3. Wählen Sie mit %4.</translation>
    </message>
    <message>
        <source>%1: no channel looks like %2. Choose one of %3 with %4.</source>
        <translation>%1: Kein Kanal sieht aus wie %2. Wählen Sie einen von %3 mit %4.</translation>
    </message>
    <message>
        <source>Turns times into lengths. Default: the signal’s mean, if it is a speed and exceeds the standard deviation.</source>
        <translation>Rechnet Zeiten in Längen um. Standard: der Mittelwert des Signals, wenn er eine Geschwindigkeit ist und die Standardabweichung übersteigt.</translation>
    </message>
    <message>
        <source>The mean is no larger than the standard deviation, as across the wind, so it is no convection speed. Give one in the settings, or with --speed.</source>
        <translation>Der Mittelwert ist nicht größer als die Standardabweichung, wie quer zum Wind, und daher keine Konvektionsgeschwindigkeit. Geben Sie eine in den Einstellungen oder mit --speed an.</translation>
    </message>
    <message>
        <source>No scaling range spans a factor of %1 in the lag; choose a fit range.</source>
        <translation>Kein Skalierungsbereich umfasst im Zeitversatz einen Faktor %1; wählen Sie einen Fitbereich.</translation>
    </message>
    <message>
        <source>“%1” holds the value %2, which is too large to be a measurement. If it marks a missing sample, list it under --missing.</source>
        <translation>„%1“ enthält den Wert %2, der für einen Messwert zu groß ist. Falls er einen fehlenden Wert kennzeichnet, führen Sie ihn unter --missing auf.</translation>
    </message>
    <message>
        <source>A filter cuts the signal off at %1.</source>
        <translation>Ein Filter schneidet das Signal bei %1 ab.</translation>
    </message>
    <message>
        <source>The spectrum falls off at about %1, sooner than viscosity explains, as behind an anti-alias filter or a slow sensor.</source>
        <translation>Das Spektrum fällt bei etwa %1 ab, früher als die Viskosität erklärt, wie hinter einem Anti-Aliasing-Filter oder einem trägen Sensor.</translation>
    </message>
    <message>
        <source>The Taylor length and Re_λ from gradients are therefore upper bounds, and the dissipation from gradients is a lower one.</source>
        <translation>Die Taylor-Länge und Re_λ aus Gradienten sind daher obere Schranken, und die Dissipation aus Gradienten ist eine untere.</translation>
    </message>
    <message>
        <source>Edge of a filter</source>
        <translation>Kante eines Filters</translation>
    </message>
    <message>
        <source>As stated.</source>
        <translation>Wie angegeben.</translation>
    </message>
    <message>
        <source>Above it the spectrum has less than half of what viscosity would leave.</source>
        <translation>Darüber hat das Spektrum weniger als die Hälfte dessen, was die Viskosität übrig ließe.</translation>
    </message>
    <message>
        <source>None is stated, and none shows above an inertial range.</source>
        <translation>Es ist keine angegeben, und oberhalb eines Inertialbereichs zeigt sich keine.</translation>
    </message>
    <message>
        <source>Missing samples: %1 of %2. For the spectra alone, %3 of them are drawn from a model of their neighbours.</source>
        <translation>Fehlende Messwerte: %1 von %2. Allein für die Spektren werden %3 davon aus einem Modell ihrer Nachbarn gezogen.</translation>
    </message>
    <message>
        <source>A filter hides the smallest eddies, so the gradients give only an upper bound.</source>
        <translation>Ein Filter verbirgt die kleinsten Wirbel, daher ergeben die Gradienten nur eine obere Schranke.</translation>
    </message>
    <message>
        <source>The record does not resolve the smallest eddies, so the gradients give only an upper bound.</source>
        <translation>Die Messreihe löst die kleinsten Wirbel nicht auf, daher ergeben die Gradienten nur eine obere Schranke.</translation>
    </message>
    <message>
        <source>The band carries the errors of σ and λ together.</source>
        <translation>Das Band enthält die Fehler von σ und λ gemeinsam.</translation>
    </message>
    <message>
        <source>Re_λ, at most</source>
        <translation>Re_λ, höchstens</translation>
    </message>
    <message>
        <source>Re_λ from the inertial range</source>
        <translation>Re_λ aus dem Inertialbereich</translation>
    </message>
    <message>
        <source>σ² √(15 / ν ε), with ε from the level of the spectrum.</source>
        <translation>σ² √(15 / ν ε), mit ε aus der Höhe des Spektrums.</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Spanne</translation>
    </message>
    <message>
        <source>They differ too much for a median.</source>
        <translation>Sie weichen für einen Median zu stark voneinander ab.</translation>
    </message>
    <message>
        <source>The fit range from %1 spans less than a factor of %2, so it gives a local slope and no exponent.</source>
        <translation>Der Fitbereich von %1 umfasst weniger als einen Faktor %2 und ergibt daher eine lokale Steigung, keinen Exponenten.</translation>
    </message>
    <message>
        <source>No scaling range spans a factor of %1 in frequency; choose a fit range.</source>
        <translation>Kein Skalierungsbereich umfasst in der Frequenz einen Faktor %1; wählen Sie einen Fitbereich.</translation>
    </message>
    <message>
        <source>Noise, a filter or too low a sample rate spoils it.</source>
        <translation>Rauschen, ein Filter oder eine zu niedrige Abtastrate verfälschen den Wert.</translation>
    </message>
    <message>
        <source>A record’s mean is no larger than its standard deviation, so it is no measure of the speed. Give the speed scale.</source>
        <translation>Der Mittelwert einer Messreihe ist nicht größer als ihre Standardabweichung und daher kein Maß für die Geschwindigkeit. Geben Sie den Windmaßstab an.</translation>
    </message>
    <message>
        <source>Anti-alias filter</source>
        <translation>Anti-Aliasing-Filter</translation>
    </message>
    <message>
        <source>The cut-off of a filter that the signal passed before it was sampled. Default: that of a run’s rig, or an edge in the spectrum.</source>
        <translation>Die Grenzfrequenz eines Filters, das das Signal vor der Abtastung durchlaufen hat. Standard: die aus dem Aufbau eines Laufs oder eine Kante im Spektrum.</translation>
    </message>
    <message>
        <source>The cut-off of a filter between the probe and the acquisition, if there is one.</source>
        <translation>Die Grenzfrequenz eines Filters zwischen Sonde und Datenerfassung, falls es eines gibt.</translation>
    </message>
    <message>
        <source>The flow damps this wind: %1 % of the wanted standard deviation will arrive.</source>
        <translation>Die Strömung dämpft diesen Wind: Von der Soll-Standardabweichung kommen %1 % an.</translation>
    </message>
    <message>
        <source>The shortest lags are not smooth, and their gradients exceed what the inertial range dissipates. Noise may add to them, so they give no bound.</source>
        <translation>Die kürzesten Zeitversätze sind nicht glatt, und ihre Gradienten übersteigen, was der Inertialbereich dissipiert. Rauschen kann zu ihnen beitragen, daher ergeben sie keine Schranke.</translation>
    </message>
    <message>
        <source>The record does not resolve the smallest eddies.</source>
        <translation>Die Messreihe löst die kleinsten Wirbel nicht auf.</translation>
    </message>
    <message>
        <source>Default: torque, else the power over the speed.</source>
        <translation>Standard: torque, sonst die Leistung geteilt durch die Winkelgeschwindigkeit.</translation>
    </message>
    <message>
        <source>0 for a Markov process without noise on y. The check uses the next but one.</source>
        <translation>0 für einen Markov-Prozess ohne Rauschen auf y. Die Prüfung verwendet das übernächste.</translation>
    </message>
    <message>
        <source>The probe misses part of the wind</source>
        <translation>Der Sonde entgeht ein Teil des Windes</translation>
    </message>
    <message>
        <source>The delay is wrong</source>
        <translation>Die Verzögerung stimmt nicht</translation>
    </message>
    <message>
        <source>The response jumps</source>
        <translation>Die Antwort springt</translation>
    </message>
    <message>
        <source>The residuals have a memory</source>
        <translation>Die Residuen haben ein Gedächtnis</translation>
    </message>
    <message>
        <source>“%1” correlates only %2 with the wind that drives “%3”. That weakens the drift and tilts the curve, and more data will not mend it. Measure closer to the rotor, average several probes, or use the binned curve (power-curve).</source>
        <translation>„%1“ korreliert nur zu %2 mit dem Wind, der „%3“ antreibt. Das schwächt die Drift und kippt die Kurve, und mehr Daten helfen nicht. Messen Sie näher am Rotor, mitteln Sie mehrere Sonden oder verwenden Sie die Kurve nach Bins (power-curve).</translation>
    </message>
    <message>
        <source>“%1” acts on “%2” with a further delay of %3, which distorts the drift. Correct --probe-distance, or add that time to --delay.</source>
        <translation>„%1“ wirkt auf „%2“ mit einer weiteren Verzögerung von %3, was die Drift verfälscht. Berichtigen Sie --probe-distance oder addieren Sie diese Zeit zu --delay.</translation>
    </message>
    <message>
        <source>No fixed point is firm, and their intervals are widened. Their slopes are scaled to the relaxation time from the wind’s history, or left out if that is too uncertain.</source>
        <translation>Kein Fixpunkt ist gesichert, und ihre Intervalle sind verbreitert. Ihre Steigungen sind auf die Relaxationszeit aus dem Verlauf des Windes skaliert oder entfallen, wenn das zu unsicher ist.</translation>
    </message>
    <message>
        <source>The increments have far heavier tails than a diffusion gives, so no fixed point is firm. The drift still is their mean, but a model with Gaussian noise will miss the large steps.</source>
        <translation>Die Inkremente haben weit schwerere Flanken als bei einer Diffusion, daher ist kein Fixpunkt gesichert. Die Drift ist weiterhin ihr Mittel, aber einem Modell mit Gaußschem Rauschen fehlen die großen Sprünge.</translation>
    </message>
    <message>
        <source>The residuals are correlated, so x and y are not the whole state, and no fixed point is firm. Wind that the probe misses, a ripple or a controller’s own state can be the cause.</source>
        <translation>Die Residuen sind korreliert, also sind x und y nicht der ganze Zustand, und kein Fixpunkt ist gesichert. Ursache kann Wind sein, der der Sonde entgeht, eine Welligkeit oder der eigene Zustand eines Reglers.</translation>
    </message>
    <message>
        <source>The mean lag of %1 is not short against the relaxation time of about %2, so the cells’ drift and diffusion come out too small. The fixed points and their slopes allow for that.</source>
        <translation>Der mittlere Zeitversatz von %1 ist nicht kurz gegen die Relaxationszeit von etwa %2, daher fallen Drift und Diffusion der Zellen zu klein aus. Die Fixpunkte und ihre Steigungen berücksichtigen das.</translation>
    </message>
    <message>
        <source>Unknown, since the history of x explains too little of y.</source>
        <translation>Unbekannt, da der Verlauf von x zu wenig von y erklärt.</translation>
    </message>
    <message>
        <source>Correlation with the rotor’s wind</source>
        <translation>Korrelation mit dem Wind am Rotor</translation>
    </message>
    <message>
        <source>Of x, as the response shows it.</source>
        <translation>Von x, wie die Antwort sie zeigt.</translation>
    </message>
    <message>
        <source>Relaxation time</source>
        <translation>Relaxationszeit</translation>
    </message>
    <message>
        <source>From the wind’s history, so a poor probe does not lengthen it.</source>
        <translation>Aus dem Verlauf des Windes, sodass eine schlechte Sonde sie nicht verlängert.</translation>
    </message>
    <message>
        <source>Further delay</source>
        <translation>Weitere Verzögerung</translation>
    </message>
    <message>
        <source>Mean over a turn</source>
        <translation>Mittel über eine Umdrehung</translation>
    </message>
    <message>
        <source>Ripple taken out</source>
        <translation>Entfernte Welligkeit</translation>
    </message>
    <message>
        <source>Its standard deviation.</source>
        <translation>Ihre Standardabweichung.</translation>
    </message>
    <message>
        <source>The field has no fixed point at %1, so the model is not supported there. Choose another mean wind.</source>
        <translation>Das Feld hat bei %1 keinen Fixpunkt, daher ist das Modell dort nicht gestützt. Wählen Sie einen anderen mittleren Wind.</translation>
    </message>
    <message>
        <source>The model’s steady “%1” falls as “%2” rises. Unless the turbine stalls or is curtailed there, its fixed points are too uncertain for these maps.</source>
        <translation>Im Modell fällt der stationäre Wert von „%1“, wenn „%2“ steigt. Sofern dort nicht die Strömung abreißt oder die Anlage gedrosselt wird, sind die Fixpunkte für diese Karten zu unsicher.</translation>
    </message>
    <message>
        <source>%1, so no bin is firm. Shaded bins have no fixed point. Bars: 95 %.</source>
        <translation>%1, daher ist kein Bin gesichert. Schattierte Bins haben keinen Fixpunkt. Balken: 95 %.</translation>
    </message>
    <message>
        <source>%1, and the data support no fixed point.</source>
        <translation>%1, und die Daten stützen keinen Fixpunkt.</translation>
    </message>
    <message>
        <source>A model of this drift field would be wrong. %1</source>
        <translation>Ein Modell dieses Driftfelds wäre falsch. %1</translation>
    </message>
    <message>
        <source>A reaction time is left out where its 95 % interval reaches zero. The step changes the steady state too little, or the record is too short.</source>
        <translation>Eine Reaktionszeit entfällt, wo ihr 95-%-Intervall null erreicht. Der Sprung ändert den stationären Zustand zu wenig, oder die Messreihe ist zu kurz.</translation>
    </message>
    <message>
        <source>Hatched: over 5 % of the time outside the field or its fixed points.</source>
        <translation>Schraffiert: über 5 % der Zeit außerhalb des Felds oder seiner Fixpunkte.</translation>
    </message>
    <message>
        <source>The wind acts this much later. Default: found from the data, unless the record is a run or the probe’s distance is given.</source>
        <translation>Der Wind wirkt um so viel später. Standard: aus den Daten bestimmt, außer bei einem Lauf oder wenn der Abstand der Sonde angegeben ist.</translation>
    </message>
    <message>
        <source>x and y are averaged over this time, which takes out a rotor’s ripple. Default: the period of a ripple in the data, if there is one.</source>
        <translation>x und y werden über diese Zeit gemittelt, was die Welligkeit eines Rotors entfernt. Standard: die Periode einer Welligkeit in den Daten, falls es eine gibt.</translation>
    </message>
    <message>
        <source>The data support no fixed point, so a model would have no steady state to go to.</source>
        <translation>Die Daten stützen keinen Fixpunkt, daher hätte ein Modell keinen stationären Zustand, dem es zustrebt.</translation>
    </message>
</context>
<context>
    <name>gustbench::TunnelStatusBar</name>
    <message>
        <source>Stop (%1)</source>
        <translation>Stopp (%1)</translation>
    </message>
    <message>
        <source>Runs the fan down, opens the grid and keeps the data. It does not replace a wired emergency stop.</source>
        <translation>Fährt das Gebläse herunter, öffnet das Gitter und behält die Daten. Ersetzt keinen verdrahteten Not-Halt.</translation>
    </message>
    <message>
        <source>%1 (partly simulated)</source>
        <translation>%1 (teils simuliert)</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Table %1 waits for its recording</source>
        <translation>Tabelle %1 wartet auf ihre Aufzeichnung</translation>
    </message>
</context>
<context>
    <name>gustbench::VerdictBar</name>
    <message>
        <source>Play this protocol on the tunnel and record it</source>
        <translation>Dieses Protokoll im Windkanal fahren und aufzeichnen</translation>
    </message>
    <message>
        <source>Reading the calibrations</source>
        <translation>Kalibrierungen werden gelesen</translation>
    </message>
    <message>
        <source>Calibrating the simulated tunnel</source>
        <translation>Simulierter Windkanal wird kalibriert</translation>
    </message>
    <message>
        <source>No protocol</source>
        <translation>Kein Protokoll</translation>
    </message>
    <message>
        <source>Not feasible</source>
        <translation>Nicht machbar</translation>
    </message>
    <message>
        <source>Feasible, learned</source>
        <translation>Machbar, gelernt</translation>
    </message>
    <message>
        <source>Feasible</source>
        <translation>Machbar</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Use this value, with which the protocol keeps all limits</source>
        <translation>Diesen Wert übernehmen, mit dem das Protokoll alle Grenzen einhält</translation>
    </message>
    <message>
        <source>Run</source>
        <comment>verb</comment>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Go to Calibration</source>
        <translation>Zur Kalibrierung</translation>
    </message>
    <message>
        <source>Not calibrated</source>
        <translation>Nicht kalibriert</translation>
    </message>
    <message>
        <source>Compensation needs the grid&apos;s dynamic response. Measure that first.</source>
        <translation>Die Kompensation braucht den Frequenzgang des Gitters. Messen Sie diesen zuerst.</translation>
    </message>
    <message>
        <source>The grid is not calibrated for this rig, pattern of shafts and probe position. Measure the static sweeps first, or import your own table.</source>
        <translation>Das Gitter ist für diesen Aufbau, dieses Wellenmuster und diese Sondenposition nicht kalibriert. Messen Sie zuerst die statischen Winkelfahrten, oder importieren Sie eine eigene Tabelle.</translation>
    </message>
    <message>
        <source>Write the table</source>
        <translation>Tabelle schreiben</translation>
    </message>
    <message>
        <source>Write this protocol as a table for your controller</source>
        <translation>Dieses Protokoll als Tabelle für Ihre Steuerung schreiben</translation>
    </message>
</context>
<context>
    <name>gustbench::Verification</name>
    <message>
        <source>Verifying %1</source>
        <translation>Prüfen von %1</translation>
    </message>
    <message>
        <source>Runs checked: %1. Every sample matches its checksum.</source>
        <translation>Geprüfte Läufe: %1. Jeder Messwert passt zu seiner Prüfsumme.</translation>
    </message>
    <message>
        <source>Runs checked: %1. Damaged: %2.</source>
        <translation>Geprüfte Läufe: %1. Beschädigt: %2.</translation>
    </message>
    <message>
        <source>To see the others, select fewer runs and verify those.</source>
        <translation>Um die übrigen zu sehen, wählen Sie weniger Läufe und prüfen Sie diese.</translation>
    </message>
</context>
<context>
    <name>gustbench::WaitingStep</name>
    <message>
        <source>Show the table&apos;s folder</source>
        <translation>Ordner der Tabelle zeigen</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Kopie speichern…</translation>
    </message>
    <message>
        <source>Copies the table, and its sheet beside it.</source>
        <translation>Kopiert die Tabelle und daneben ihr Merkblatt.</translation>
    </message>
    <message>
        <source>Drop the recording here,
or click to choose its files</source>
        <translation>Die Aufzeichnung hierher ziehen,
oder klicken und ihre Dateien wählen</translation>
    </message>
    <message>
        <source>Play and record table %1: %2</source>
        <translation>Tabelle %1 abspielen und aufzeichnen: %2</translation>
    </message>
    <message>
        <source>The table is %1</source>
        <translation>Die Tabelle ist %1</translation>
    </message>
    <message>
        <source>Save a copy of the table</source>
        <translation>Eine Kopie der Tabelle speichern</translation>
    </message>
    <message>
        <source>Table (*.%1)</source>
        <translation>Tabelle (*.%1)</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>The recording of table %1</source>
        <translation>Die Aufzeichnung von Tabelle %1</translation>
    </message>
</context>
<context>
    <name>gustbench::WindStep</name>
    <message>
        <source>A gust</source>
        <translation>Eine Böe</translation>
    </message>
    <message>
        <source>The recipe that is in Design</source>
        <translation>Das Rezept aus dem Entwurf</translation>
    </message>
    <message>
        <source>The wind that was chosen before</source>
        <translation>Der zuvor gewählte Wind</translation>
    </message>
    <message>
        <source>Say which wind to learn</source>
        <translation>Den zu lernenden Wind angeben</translation>
    </message>
    <message>
        <source>The calibration is measured at its mean. You can change the wind later.</source>
        <translation>Die Kalibrierung wird bei seinem Mittelwert gemessen. Sie können den Wind später ändern.</translation>
    </message>
    <message>
        <source>It is played 50 times in a row, so that the turbulence averages out. Each repetition lasts four times its length.</source>
        <translation>Sie wird 50-mal hintereinander abgespielt, damit sich die Turbulenz herausmittelt. Jede Wiederholung dauert das Vierfache ihrer Länge.</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Speichern und weiter</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Wind</translation>
    </message>
    <message>
        <source>Only a target that is a wind can be learned.</source>
        <translation>Nur eine Windvorgabe lässt sich lernen.</translation>
    </message>
</context>
<context>
    <name>gustbench::XWirePanel</name>
    <message>
        <source>Import a yaw table…</source>
        <translation>Gierwinkeltabelle importieren…</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>First wire</source>
        <translation>Erster Draht</translation>
    </message>
    <message>
        <source>Second wire</source>
        <translation>Zweiter Draht</translation>
    </message>
    <message>
        <source>Runs then also store the speeds along and across the probe.</source>
        <translation>Läufe speichern dann auch die Geschwindigkeiten längs und quer zur Sonde.</translation>
    </message>
    <message>
        <source>Wires</source>
        <translation>Drähte</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messen</translation>
    </message>
    <message>
        <source>Calibrate both wires alone first, with the probe in line with the flow. Then yaw the probe at one speed, and write a table of three columns: the flow&apos;s angle in degrees, and the volts of the first and the second wire.</source>
        <translation>Kalibrieren Sie zuerst beide Drähte einzeln, mit der Sonde in Strömungsrichtung. Schwenken Sie die Sonde dann bei einer Geschwindigkeit und schreiben Sie eine Tabelle mit drei Spalten: Anströmwinkel in Grad, Spannung des ersten und Spannung des zweiten Drahts.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Fit</translation>
    </message>
    <message>
        <source>Each wire is taken to read u + v tan θ, where θ is its effective angle.</source>
        <translation>Angenommen wird, dass jeder Draht u + v tan θ misst, mit seinem effektiven Winkel θ.</translation>
    </message>
    <message>
        <source>Table of yaw angles and volts</source>
        <translation>Tabelle von Gierwinkeln und Spannungen</translation>
    </message>
    <message>
        <source>An X-wire needs two hot-wires. Add a second to the acquisition&apos;s channels, or to the simulated tunnel&apos;s hot-wire positions.</source>
        <translation>Ein X-Draht braucht zwei Hitzdrähte. Fügen Sie den Kanälen der Erfassung oder den Hitzdrahtpositionen des simulierten Windkanals einen zweiten hinzu.</translation>
    </message>
    <message>
        <source>Calibrations are kept in a campaign. Open one, or make a new one.</source>
        <translation>Kalibrierungen liegen in einer Kampagne. Öffnen Sie eine oder legen Sie eine neue an.</translation>
    </message>
    <message>
        <source>The campaign has no yaw calibration of these wires. Import a table.</source>
        <translation>Die Kampagne hat keine Winkelkalibrierung dieser Drähte. Importieren Sie eine Tabelle.</translation>
    </message>
    <message>
        <source>New, not yet kept</source>
        <translation>Neu, noch nicht übernommen</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>In Gebrauch</translation>
    </message>
</context>
</TS>
