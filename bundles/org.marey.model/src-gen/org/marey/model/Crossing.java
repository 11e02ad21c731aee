/**
 */
package org.marey.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Crossing</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Two moves at a station whose ways cross on the level. A neighbour stands for every neighbour of its name.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.marey.model.Crossing#getMove <em>Move</em>}</li>
 *   <li>{@link org.marey.model.Crossing#getNeighbour <em>Neighbour</em>}</li>
 *   <li>{@link org.marey.model.Crossing#getOtherMove <em>Other Move</em>}</li>
 *   <li>{@link org.marey.model.Crossing#getOtherNeighbour <em>Other Neighbour</em>}</li>
 *   <li>{@link org.marey.model.Crossing#getGap <em>Gap</em>}</li>
 * </ul>
 *
 * @see org.marey.model.MareyPackage#getCrossing()
 * @model
 * @generated
 */
public interface Crossing extends EObject {
	/**
	 * Returns the value of the '<em><b>Move</b></em>' attribute.
	 * The default value is <code>"arrival"</code>.
	 * The literals are from the enumeration {@link org.marey.model.CrossingMove}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Move</em>' attribute.
	 * @see org.marey.model.CrossingMove
	 * @see #setMove(CrossingMove)
	 * @see org.marey.model.MareyPackage#getCrossing_Move()
	 * @model default="arrival"
	 * @generated
	 */
	CrossingMove getMove();

	/**
	 * Sets the value of the '{@link org.marey.model.Crossing#getMove <em>Move</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Move</em>' attribute.
	 * @see org.marey.model.CrossingMove
	 * @see #getMove()
	 * @generated
	 */
	void setMove(CrossingMove value);

	/**
	 * Returns the value of the '<em><b>Neighbour</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Neighbour</em>' reference.
	 * @see #setNeighbour(Station)
	 * @see org.marey.model.MareyPackage#getCrossing_Neighbour()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Station getNeighbour();

	/**
	 * Sets the value of the '{@link org.marey.model.Crossing#getNeighbour <em>Neighbour</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Neighbour</em>' reference.
	 * @see #getNeighbour()
	 * @generated
	 */
	void setNeighbour(Station value);

	/**
	 * Returns the value of the '<em><b>Other Move</b></em>' attribute.
	 * The default value is <code>"arrival"</code>.
	 * The literals are from the enumeration {@link org.marey.model.CrossingMove}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Other Move</em>' attribute.
	 * @see org.marey.model.CrossingMove
	 * @see #setOtherMove(CrossingMove)
	 * @see org.marey.model.MareyPackage#getCrossing_OtherMove()
	 * @model default="arrival"
	 * @generated
	 */
	CrossingMove getOtherMove();

	/**
	 * Sets the value of the '{@link org.marey.model.Crossing#getOtherMove <em>Other Move</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Other Move</em>' attribute.
	 * @see org.marey.model.CrossingMove
	 * @see #getOtherMove()
	 * @generated
	 */
	void setOtherMove(CrossingMove value);

	/**
	 * Returns the value of the '<em><b>Other Neighbour</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Other Neighbour</em>' reference.
	 * @see #setOtherNeighbour(Station)
	 * @see org.marey.model.MareyPackage#getCrossing_OtherNeighbour()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Station getOtherNeighbour();

	/**
	 * Sets the value of the '{@link org.marey.model.Crossing#getOtherNeighbour <em>Other Neighbour</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Other Neighbour</em>' reference.
	 * @see #getOtherNeighbour()
	 * @generated
	 */
	void setOtherNeighbour(Station value);

	/**
	 * Returns the value of the '<em><b>Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The least time between two trains that make the two moves.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Gap</em>' attribute.
	 * @see #setGap(int)
	 * @see org.marey.model.MareyPackage#getCrossing_Gap()
	 * @model
	 * @generated
	 */
	int getGap();

	/**
	 * Sets the value of the '{@link org.marey.model.Crossing#getGap <em>Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Gap</em>' attribute.
	 * @see #getGap()
	 * @generated
	 */
	void setGap(int value);

} // Crossing
