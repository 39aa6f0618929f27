' ---- The menu ----

Sub SteelconnAction(actionName As String, reads As String, writes As String)
    Dim document As Object, model As String, target As String, progress As Object, message As String
    On Error GoTo failed
    Set document = ThisComponent
    If reads = "model" Then
        model = SteelconnChosenFiles("Analysis model", MODEL_FILES, False)
        If model = "" Then Exit Sub
        target = SteelconnAnswersTo(SteelconnMenuCall("questions", Array(model)))
    End If
    If writes <> "xlsx" Then
        target = SteelconnChosenTarget(actionName, writes)
        If target = "" Then Exit Sub
    End If
    Set progress = document.CurrentController.Frame.createStatusIndicator()
    progress.start "steelconn is working...", 0
    message = SteelconnPress(document, actionName, reads, writes, model, target)
    progress.end
    SteelconnTell message
    Exit Sub
failed:
    SteelconnTell Err.Description & " Run: steelconn doctor --libreoffice"
    If Not progress Is Nothing Then progress.end
End Sub

' Each question is a line with its key, its words and the answer to offer. Each answer is a line of key=answer.
Private Function SteelconnAnswersTo(questions As String) As String
    Dim question, parts, answer As String, answers As String
    If questions = "" Then Exit Function
    For Each question In Split(questions, Chr(10))
        parts = Split(question, Chr(9))
        answer = Trim(InputBox(parts(1), "steelconn", parts(2)))
        If answer <> "" Then answers = answers & parts(0) & "=" & answer & Chr(10)
    Next question
    SteelconnAnswersTo = answers
End Function

' Runs the command, opens its workbook as a new one, and gives what it has to say.
Private Function SteelconnPress(document As Object, actionName As String, reads As String, writes As String, _
        model As String, target As String) As String
    Dim source, answer As String, written As String, block As Object
    If reads = "joints" Then Set block = SteelconnSelectedBlock(document)
    If Not block Is Nothing Then
        Set source = block
    ElseIf reads = "joints" Or reads = "workbook" Then
        source = SteelconnCopyOf(document)
    Else
        source = model
    End If
    answer = SteelconnMenuCall("press", Array(actionName, source, target, SteelconnForces, IIf(SteelconnCombining, 1, 0)))
    written = Left(answer, InStr(answer, Chr(10)) - 1)
    If written <> "" And writes = "xlsx" Then SteelconnOpenAsNew written
    SteelconnPress = Mid(answer, Len(written) + 2)
End Function

Private Function SteelconnMenuCall(question As String, given) As String
    Dim answer
    answer = SteelconnCall("menu." & question, given)
    If VarType(answer) <> vbString Then Err.Raise 1000, , "Python did not answer."
    SteelconnMenuCall = answer
End Function

' Nothing unless several rows and columns are selected.
Private Function SteelconnSelectedBlock(document As Object) As Object
    Dim selected As Object, used As Object
    Set selected = document.CurrentSelection
    If Not HasUnoInterfaces(selected, "com.sun.star.sheet.XSheetCellRange") Then Exit Function
    Set used = selected.Spreadsheet.createCursor()
    used.gotoEndOfUsedArea True
    Set used = selected.queryIntersection(used.RangeAddress)
    If used.getCount() <> 1 Then Exit Function
    Set selected = used.getByIndex(0)
    If selected.Rows.Count > 1 And selected.Columns.Count > 1 Then Set SteelconnSelectedBlock = selected
End Function

Private Function SteelconnCopyOf(document As Object) As String
    Dim copyPath As String
    document.calculate
    copyPath = SteelconnMenuCall("place_for_copy", Array(document.getTitle(), ".xlsx"))
    document.storeToURL ConvertToURL(copyPath), SteelconnOption("FilterName", "Calc MS Excel 2007 XML")
    SteelconnCopyOf = copyPath
End Function

Private Sub SteelconnOpenAsNew(written As String)
    Dim address As String, files As Object
    address = ConvertToURL(written)
    StarDesktop.loadComponentFromURL address, "_blank", 0, SteelconnOption("AsTemplate", True)
    On Error Resume Next
    Set files = CreateUnoService("com.sun.star.ucb.SimpleFileAccess")
    files.kill Left(address, InStrRev(address, "/") - 1)
End Sub

Private Function SteelconnOption(optionName As String, setting)
    Dim made As New com.sun.star.beans.PropertyValue
    made.Name = optionName
    made.Value = setting
    SteelconnOption = Array(made)
End Function

Private Sub SteelconnTell(message As String)
    If message <> "" Then MsgBox message, 64, "steelconn"
End Sub

' ---- Choosing files. A path is empty if the user cancels. ----

Private Function SteelconnChosenFiles(heading As String, patterns As String, several As Boolean) As String
    Dim picker As Object, chosen, at As Long
    Set picker = CreateUnoService("com.sun.star.ui.dialogs.FilePicker")
    picker.initialize Array(com.sun.star.ui.dialogs.TemplateDescription.FILEOPEN_SIMPLE)
    picker.setTitle heading
    picker.setMultiSelectionMode several
    picker.appendFilter heading, patterns & ";" & UCase(patterns)
    picker.appendFilter "All files", "*.*"
    If picker.execute() = 0 Then Exit Function
    chosen = picker.getSelectedFiles()
    For at = 0 To UBound(chosen)
        chosen(at) = ConvertFromURL(chosen(at))
    Next at
    SteelconnChosenFiles = Join(chosen, Chr(10))
End Function

' The dialog itself asks before a file is replaced.
Private Function SteelconnChosenTarget(actionName As String, writes As String) As String
    Dim picker As Object, chosen
    If writes = "folder" Then
        Set picker = CreateUnoService("com.sun.star.ui.dialogs.FolderPicker")
        If picker.execute() <> 0 Then SteelconnChosenTarget = ConvertFromURL(picker.getDirectory())
        Exit Function
    End If
    Set picker = CreateUnoService("com.sun.star.ui.dialogs.FilePicker")
    picker.initialize Array(com.sun.star.ui.dialogs.TemplateDescription.FILESAVE_SIMPLE)
    picker.appendFilter UCase(writes) & " files", "*." & writes
    picker.setDefaultName actionName & "." & writes
    If picker.execute() = 0 Then Exit Function
    chosen = picker.getSelectedFiles()
    SteelconnChosenTarget = ConvertFromURL(chosen(0))
End Function

Sub SteelconnChooseForces()
    Dim chosen As String
    chosen = SteelconnChosenFiles("Forces file", FORCES_FILES, True)
    If chosen = "" Then Exit Sub
    SteelconnForces = chosen
    SteelconnTell "Until you choose Typed loads or close LibreOffice, tables take their forces from:" & Chr(10) & chosen
End Sub

Sub SteelconnTypedLoads()
    SteelconnForces = ""
    SteelconnTell "Tables take the loads that are typed in them."
End Sub

Sub SteelconnCombine()
    SteelconnCombining = Not SteelconnCombining
    SteelconnTell "Combine cases is " & IIf(SteelconnCombining, _
        "on: the cases of the forces file are taken as unfactored, and combined by Table 4.", _
        "off: the cases of the forces file are taken as factored.")
End Sub

' ---- Designed sizes ----
' A calculation sheet shows the size that it has designed for a blank input in a cell named <input>_designed.

Sub SteelconnKeepDesigned()
    SteelconnTell SteelconnKeptSizes(ThisComponent, ThisComponent.CurrentController.ActiveSheet)
End Sub

' All the sizes are read before any is typed, because each one that is typed has the rest designed again.
Private Function SteelconnKeptSizes(document As Object, sheet As Object) As String
    Dim blanks As New Collection, sizes As New Collection, at As Long, kept As Long, blank As Object
    document.calculate
    SteelconnCollectSizes document.NamedRanges, sheet, blanks, sizes
    If blanks.Count = 0 Then SteelconnCollectSizes sheet.NamedRanges, sheet, blanks, sizes
    If blanks.Count = 0 Then
        SteelconnKeptSizes = "This sheet shows no designed size. Clear a size on a calculation sheet to have it designed."
        Exit Function
    End If
    document.UndoManager.enterUndoContext "Keep designed sizes"
    For at = 1 To blanks.Count
        Set blank = blanks(at)
        If VarType(sizes(at)) = vbString Then blank.String = sizes(at) Else blank.Value = sizes(at)
        If Trim(blank.Formula) <> "" Then kept = kept + 1
    Next at
    document.UndoManager.leaveUndoContext
    SteelconnKeptSizes = "Designed sizes kept as inputs: " & kept & "." & _
        IIf(kept < blanks.Count, " Locked, and left blank: " & (blanks.Count - kept) & ".", "")
End Function

Private Sub SteelconnCollectSizes(defined As Object, sheet As Object, blanks As Collection, sizes As Collection)
    Dim cellName, shown As Object, blank As Object, rows, row
    For Each cellName In defined.getElementNames()
        If LCase(Right(cellName, Len(DESIGNED))) = DESIGNED Then
            Set shown = SteelconnNamedCell(defined, cellName, sheet)
            Set blank = SteelconnNamedCell(defined, Left(cellName, Len(cellName) - Len(DESIGNED)), sheet)
            If Not shown Is Nothing And Not blank Is Nothing Then
                rows = shown.getDataArray()
                row = rows(0)
                If shown.getError() = 0 And CStr(row(0)) <> "" And Trim(blank.Formula) = "" Then
                    blanks.Add blank
                    sizes.Add row(0)
                End If
            End If
        End If
    Next cellName
End Sub

' Nothing unless the name stands for a cell of this sheet.
Private Function SteelconnNamedCell(defined As Object, ByVal cellName As String, sheet As Object) As Object
    Dim block As Object
    If Not defined.hasByName(cellName) Then Exit Function
    Set block = defined.getByName(cellName).getReferredCells()
    If block Is Nothing Then Exit Function
    If block.Spreadsheet.Name = sheet.Name Then Set SteelconnNamedCell = block.getCellByPosition(0, 0)
End Function

' ---- Help ----

' Calc has no hints for a Basic function. A bar above the sheet stays in view while the formula is typed.
Sub SteelconnHint(functionName As String)
    Dim view As Object, hint As String
    On Error GoTo failed
    hint = SteelconnMenuCall("hint", Array(functionName))
    Set view = ThisComponent.CurrentController
    If view.hasInfobar("steelconn") Then view.removeInfobar "steelconn"
    view.appendInfobar "steelconn", "", hint, 0, Array(), True
    Exit Sub
failed:
    SteelconnTell IIf(hint = "", Err.Description & " Run: steelconn doctor --libreoffice", hint)
End Sub

Sub SteelconnExplain()
    Dim selected As Object, reason As String
    Set selected = ThisComponent.CurrentSelection
    If HasUnoInterfaces(selected, "com.sun.star.table.XCell") Then reason = SteelconnCall("ERROR_REASON", Array(selected))
    SteelconnTell IIf(reason = "", "Select a cell that shows an error.", reason)
End Sub
