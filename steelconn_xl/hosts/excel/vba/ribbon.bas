Option Explicit
Option Private Module

Private Const FORCES_FILES As String = "<forces files>"
Private Const MODEL_FILES As String = "<model files>"
Private Const LONGEST_MESSAGE As Long = 900

' A path on each line.
Private forcesFiles As String
Private combining As Boolean

' The tag has the action's name, what it reads and what it writes.
Sub OnAction(control As IRibbonControl)
    Dim words As Variant
    On Error GoTo failed
    words = Split(control.Tag, " ")
    RunAction words(0), words(1), words(2)
    Application.StatusBar = False
    Exit Sub
failed:
    Tell Err.Description & " Run: steelconn doctor"
    Application.StatusBar = False
End Sub

Sub OnChooseForces(control As IRibbonControl)
    Dim chosen As Variant
    chosen = Application.GetOpenFilename("Analysis exports," & FORCES_FILES & ",All files,*.*", , "Forces file", , True)
    If Not IsArray(chosen) Then Exit Sub
    forcesFiles = Join(chosen, vbLf)
    Tell "Until you press Typed loads or close Excel, tables take their forces from:" & vbLf & forcesFiles
End Sub

Sub OnTypedLoads(control As IRibbonControl)
    forcesFiles = ""
    Tell "Tables take the loads that are typed in them."
End Sub

Sub OnCombine(control As IRibbonControl, pressed As Boolean)
    combining = pressed
End Sub

Sub GetCombine(control As IRibbonControl, ByRef pressed)
    pressed = combining
End Sub

Sub OnKeepDesigned(control As IRibbonControl)
    If Not ActiveWorkbook Is Nothing Then Tell SteelconnKeepDesigned(ActiveSheet)
End Sub

Sub OnRepair(control As IRibbonControl)
    If Not ActiveWorkbook Is Nothing Then Tell SteelconnRepairAll(ActiveWorkbook)
End Sub

Sub OnExplain(control As IRibbonControl)
    Dim reason As String
    If TypeName(Selection) = "Range" Then reason = SteelconnReason(ActiveCell)
    If reason = "" Then reason = "Select a cell that shows an error."
    Tell reason
End Sub

Private Sub RunAction(ByVal actionName As String, ByVal reads As String, ByVal writes As String)
    Dim source As Variant, target As Variant, answer As String, written As String
    If (reads = "joints" Or reads = "workbook") And ActiveWorkbook Is Nothing Then
        Tell "Open a table of joints or a calculation sheet first."
        Exit Sub
    End If
    target = ChosenTarget(actionName, writes)
    If VarType(target) = vbBoolean Then Exit Sub
    source = ChosenSource(reads)
    If VarType(source) = vbBoolean Then Exit Sub
    Application.StatusBar = "steelconn is working..."
    If reads = "model" Then target = AnswersTo(SteelconnAsk("questions", Array(source)) & "")
    answer = SteelconnAsk("press", Array(actionName, source, target, forcesFiles, combining))
    written = Left$(answer, InStr(answer, vbLf) - 1)
    If written <> "" And writes = "xlsx" Then OpenAsNew written
    Tell Mid$(answer, Len(written) + 2)
    On Error Resume Next
    If written <> "" And writes = "pdf" Then ActiveWorkbook.FollowHyperlink written
End Sub

' Each question is a line with its key, its words and the answer to offer. Each answer is a line of key=answer.
Private Function AnswersTo(ByVal questions As String) As String
    Dim question As Variant, parts As Variant, answer As String, answers As String
    If questions = "" Then Exit Function
    For Each question In Split(questions, vbLf)
        parts = Split(question, vbTab)
        answer = Trim$(InputBox(parts(1), "steelconn", parts(2)))
        If answer <> "" Then answers = answers & parts(0) & "=" & answer & vbLf
    Next question
    AnswersTo = answers
End Function

' A path or a block of values; False if the user cancels.
Private Function ChosenSource(ByVal reads As String) As Variant
    Dim source As Variant
    If reads = "nothing" Then
        source = ""
    ElseIf reads = "model" Then
        source = Application.GetOpenFilename("Models," & MODEL_FILES & ",All files,*.*", , "Analysis model")
    Else
        If Application.Calculation = xlCalculationManual Then Application.Calculate
        If reads = "joints" Then source = SelectedBlock()
        If IsEmpty(source) Then source = CopyOf(ActiveWorkbook)
    End If
    ChosenSource = source
End Function

' Empty unless several rows and columns are selected.
Private Function SelectedBlock() As Variant
    Dim block As Object
    If TypeName(Selection) <> "Range" Then Exit Function
    Set block = Application.Intersect(Selection, ActiveSheet.UsedRange)
    If block Is Nothing Then Exit Function
    If block.Areas.Count = 1 And block.Rows.Count > 1 And block.Columns.Count > 1 Then SelectedBlock = block.Value
End Function

' A copy keeps its workbook's format. Where Python cannot read that, it is given the open sheet's values.
Private Function CopyOf(ByVal book As Object) As Variant
    Dim suffix As String, copyPath As String
    Select Case book.FileFormat
    Case xlOpenXMLWorkbook: suffix = ".xlsx"
    Case xlOpenXMLWorkbookMacroEnabled: suffix = ".xlsm"
    Case xlExcel8: suffix = ".xls"
    End Select
    If suffix = "" Then
        With book.ActiveSheet.UsedRange
            CopyOf = .Resize(.Rows.Count + 1).Value
        End With
    Else
        copyPath = SteelconnAsk("place_for_copy", Array(book.Name, suffix))
        book.SaveCopyAs copyPath
        CopyOf = copyPath
    End If
End Function

' False if the user cancels.
Private Function ChosenTarget(ByVal actionName As String, ByVal writes As String) As Variant
    Dim chosen As Variant
    If writes = "xlsx" Then
        chosen = ""
    ElseIf writes = "folder" Then
        With Application.FileDialog(msoFileDialogFolderPicker)
            If .Show Then chosen = .SelectedItems(1) Else chosen = False
        End With
    Else
        chosen = Application.GetSaveAsFilename(actionName & "." & writes, UCase$(writes) & " files,*." & writes)
        If VarType(chosen) = vbString Then
            If SteelconnAsk("file_exists", Array(chosen)) Then
                If MsgBox("Replace " & chosen & "?", vbYesNo + vbDefaultButton2, "steelconn") <> vbYes Then chosen = False
            End If
        End If
    End If
    ChosenTarget = chosen
End Function

' Python writes a workbook in a folder of its own. It opens as a new, unsaved one, and the file goes.
Private Sub OpenAsNew(ByVal written As String)
    SteelconnRepairOnOpening Workbooks.Add(written)
    On Error Resume Next
    Kill written
    RmDir Left$(written, InStrRev(written, Application.PathSeparator) - 1)
End Sub

' A message box shows about 1,024 characters and drops the rest, so a long message takes several.
Private Sub Tell(ByVal message As String)
    Dim shown As Long
    Do While Len(message) > LONGEST_MESSAGE
        shown = InStrRev(message, vbLf, LONGEST_MESSAGE)
        If shown = 0 Then shown = InStrRev(message, " ", LONGEST_MESSAGE)
        If shown = 0 Then shown = LONGEST_MESSAGE
        MsgBox Left$(message, shown) & vbLf & "(continued)", vbInformation, "steelconn"
        message = Mid$(message, shown + 1)
    Loop
    If message <> "" Then MsgBox message, vbInformation, "steelconn"
End Sub
