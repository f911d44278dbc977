; The Windows installer: for one user, without administrator's rights.
; packaging/installer.py runs this, and defines VERSION, FOLDER, ICON, OUTPUT, SIZE_KB and TARGET.

Target ${TARGET}
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor lzma

!include LogicLib.nsh
!include MUI2.nsh

!define WINDOW "$INSTDIR\bridgeapp-window.exe"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\bridgeapp"
!define PROJECT_TYPE "bridgeapp.project"

Name "bridgeapp ${VERSION}"
BrandingText "bridgeapp ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\bridgeapp"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName bridgeapp
VIAddVersionKey /LANG=0 FileDescription "bridgeapp setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "MIT licence"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_LANGDLL_ALLLANGUAGES
!define MUI_LANGDLL_REGISTRY_ROOT HKCU
!define MUI_LANGDLL_REGISTRY_KEY "${UNINSTALL_KEY}"
!define MUI_LANGDLL_REGISTRY_VALUENAME InstallerLanguage
!define MUI_LICENSEPAGE_TEXT_BOTTOM "$(NOTICES)"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(PROJECTS_STAY)"

!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_LICENSE "${FOLDER}\LICENSE"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Japanese
!insertmacro MUI_RESERVEFILE_LANGDLL

LangString NOTICES ${LANG_ENGLISH} "The licences of the libraries that come with bridgeapp are installed as NOTICES.txt."
LangString NOTICES ${LANG_JAPANESE} "同梱するライブラリのライセンスは、NOTICES.txt としてインストールされます。"
LangString PROJECTS_STAY ${LANG_ENGLISH} "bridgeapp will be removed. Your projects, their backups and your preferences stay."
LangString PROJECTS_STAY ${LANG_JAPANESE} "bridgeapp を削除します。プロジェクト、バックアップ、設定は削除しません。"
LangString IS_RUNNING ${LANG_ENGLISH} "bridgeapp is running, or its folder cannot be written to. Close it, then try again."
LangString IS_RUNNING ${LANG_JAPANESE} "bridgeapp が実行中か、フォルダーに書き込めません。終了してから再試行してください。"
LangString NOT_OURS ${LANG_ENGLISH} "This folder holds another program. Choose another folder."
LangString NOT_OURS ${LANG_JAPANESE} "このフォルダーには別のプログラムがあります。別のフォルダーを選んでください。"
LangString PROJECT ${LANG_ENGLISH} "bridgeapp project"
LangString PROJECT ${LANG_JAPANESE} "bridgeapp プロジェクト"

; A program that is running cannot be opened for writing.
!macro WaitUntilClosed PROGRAM
  ${DoWhile} ${FileExists} "${PROGRAM}"
    ClearErrors
    FileOpen $0 "${PROGRAM}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${ExitDo}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(IS_RUNNING)" /SD IDCANCEL IDRETRY`
      Abort "$(IS_RUNNING)"
    ${EndIf}
  ${Loop}
!macroend

; All libraries lie in _internal. Whatever else a user keeps in the folder is left alone.
!macro RemoveProgram
  !insertmacro WaitUntilClosed "${WINDOW}"
  !insertmacro WaitUntilClosed "$INSTDIR\bridgeapp.exe"
  RMDir /r "$INSTDIR\_internal"
  Delete "${WINDOW}"
  Delete "$INSTDIR\bridgeapp.exe"
  Delete "$INSTDIR\LICENSE"
  Delete "$INSTDIR\NOTICES.txt"
!macroend

!macro AnnounceFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function .onInit
  !insertmacro MUI_LANGDLL_DISPLAY
FunctionEnd

Function un.onInit
  !insertmacro MUI_UNGETLANGUAGE
FunctionEnd

Section
  ${If} ${FileExists} "$INSTDIR\_internal\bridgeapp\*.*"
  ${OrIf} ${FileExists} "$INSTDIR\bridgeapp.exe"
    !insertmacro RemoveProgram
  ${ElseIf} ${FileExists} "$INSTDIR\_internal\*.*"
    MessageBox MB_ICONSTOP "$(NOT_OURS)" /SD IDOK
    Abort "$(NOT_OURS)"
  ${EndIf}
  SetOutPath "$INSTDIR"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  File /r "${FOLDER}\*"

  ; A shortcut starts in the current output folder, which is where file dialogs first open.
  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\bridgeapp.lnk" "${WINDOW}"

  WriteRegStr HKCU "Software\Classes\.bridges" "" "${PROJECT_TYPE}"
  WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}" "" "$(PROJECT)"
  WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}\DefaultIcon" "" '"${WINDOW}",0'
  WriteRegStr HKCU "Software\Classes\${PROJECT_TYPE}\shell\open\command" "" '"${WINDOW}" open "%1"'
  !insertmacro AnnounceFileTypes

  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName bridgeapp
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${WINDOW}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" EstimatedSize ${SIZE_KB}
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\bridgeapp.lnk"
  ReadRegStr $0 HKCU "Software\Classes\.bridges" ""
  ${If} $0 == "${PROJECT_TYPE}"
    DeleteRegKey HKCU "Software\Classes\.bridges"
  ${EndIf}
  DeleteRegKey HKCU "Software\Classes\${PROJECT_TYPE}"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  !insertmacro AnnounceFileTypes
SectionEnd
